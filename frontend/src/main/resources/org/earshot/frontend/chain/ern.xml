<?xml version="1.0" encoding="UTF-8"?>
<config extends="mfcc.xml">
  <component name="energy" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>logEnergy</item> <item>ern</item>
    </propertylist>
  </component>
  <component name="logEnergy" type="org.earshot.frontend.energy.LogEnergy"/>
  <component name="ern" type="org.earshot.frontend.energy.EnergyRangeNormalisation"/>
</config>
