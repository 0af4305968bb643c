<?xml version="1.0" encoding="UTF-8"?>
<config extends="mfcc.xml">
  <component name="cepstra" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>mel</item> <item>log</item>
      <item>contrast</item> <item>dct</item>
    </propertylist>
  </component>
  <component name="contrast" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>contrastStretch</item> <item>contrastSmoothing</item>
    </propertylist>
  </component>
  <component name="contrastStretch" type="org.earshot.frontend.energy.RangeStretch">
    <property name="noiseMargin" value="2"/>
  </component>
  <component name="contrastSmoothing" type="org.earshot.frontend.enhancement.Smoothing">
    <property name="frequencyReach" value="1"/>
    <property name="centreWeight" value="0.333333333333"/>
  </component>
</config>
