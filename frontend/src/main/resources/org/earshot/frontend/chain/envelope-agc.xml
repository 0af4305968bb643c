<?xml version="1.0" encoding="UTF-8"?>
<config extends="envelope.xml">
  <component name="energy" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>energyWindow</item> <item>agc</item>
    </propertylist>
  </component>
  <component name="energyWindow" type="org.earshot.frontend.spectrum.HammingWindow"/>
  <component name="agc" type="org.earshot.frontend.energy.GainControlEnergy"/>
</config>
