<?xml version="1.0" encoding="UTF-8"?>
<config extends="mfcc.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>offset</item> <item>emphasis</item> <item>window</item> <item>spectrum</item>
      <item>mel</item> <item>log</item>
    </propertylist>
  </component>
  <component name="offset" type="org.earshot.frontend.normalisation.FrameCentring"/>
  <component name="window" type="org.earshot.frontend.spectrum.PoveyWindow"/>
  <component name="spectrum" type="org.earshot.frontend.spectrum.Spectrum">
    <property name="power" value="true"/>
  </component>
  <component name="mel" type="org.earshot.frontend.spectrum.MelFilterBank">
    <property name="channels" value="23"/>
    <property name="lowHz" value="20"/>
    <property name="floor" value="1.1920929e-7"/>
    <property name="everyBin" value="true"/>
  </component>
</config>
