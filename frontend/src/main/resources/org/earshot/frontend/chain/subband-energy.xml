<?xml version="1.0" encoding="UTF-8"?>
<config extends="mfcc.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>mel</item>
      <item>log</item> <item>statics</item> <item>deltas</item>
    </propertylist>
  </component>
  <component name="statics" type="org.earshot.frontend.stage.Branches">
    <propertylist name="branches">
      <item>dct</item> <item>subband</item>
    </propertylist>
  </component>
  <component name="subband" type="org.earshot.frontend.energy.SubbandEnergy"/>
</config>
