<?xml version="1.0" encoding="UTF-8"?>
<config extends="mfcc-spectral-energy.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>denoise</item> <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>smoothing</item>
      <item>statics</item> <item>deltas</item>
    </propertylist>
  </component>
  <component name="denoise" type="org.earshot.frontend.etsi.AdvancedFrontEnd">
    <property name="output" value="frames"/>
  </component>
  <component name="smoothing" type="org.earshot.frontend.enhancement.Smoothing">
    <property name="timeReach" value="2"/>
    <property name="frequencyReach" value="4"/>
    <property name="centreWeight" value="0.3"/>
  </component>
  <component name="mel" type="org.earshot.frontend.spectrum.MelFilterBank">
    <property name="lowHz" value="150"/>
  </component>
  <component name="deltas" type="org.earshot.frontend.dynamics.Deltas">
    <property name="reach" value="5"/>
  </component>
</config>
