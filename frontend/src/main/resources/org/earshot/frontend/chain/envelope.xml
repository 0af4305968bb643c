<?xml version="1.0" encoding="UTF-8"?>
<config extends="mfcc.xml">
  <component name="statics" type="org.earshot.frontend.stage.Branches">
    <propertylist name="branches">
      <item>envelope</item> <item>energy</item>
    </propertylist>
  </component>
  <component name="envelope" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>mel</item> <item>log</item>
      <item>centring</item>
    </propertylist>
  </component>
  <component name="frames" type="org.earshot.frontend.spectrum.Framer">
    <property name="frameLengthMs" value="30"/>
  </component>
  <component name="mel" type="org.earshot.frontend.spectrum.MelFilterBank">
    <property name="channels" value="16"/>
  </component>
  <component name="centring" type="org.earshot.frontend.normalisation.FrameCentring"/>
  <component name="deltas" type="org.earshot.frontend.dynamics.Deltas">
    <property name="order" value="1"/>
  </component>
</config>
