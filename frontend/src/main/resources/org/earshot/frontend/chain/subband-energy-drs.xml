<?xml version="1.0" encoding="UTF-8"?>
<config extends="subband-energy.xml">
  <component name="statics" type="org.earshot.frontend.stage.Branches">
    <propertylist name="branches">
      <item>dct</item> <item>stretchedEnergy</item>
    </propertylist>
  </component>
  <component name="stretchedEnergy" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>subband</item> <item>stretch</item>
    </propertylist>
  </component>
  <component name="stretch" type="org.earshot.frontend.energy.RangeStretch"/>
</config>
