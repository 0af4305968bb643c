<?xml version="1.0" encoding="UTF-8"?>
<config extends="subband-energy-drs.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>mmse</item>
      <item>smoothing</item> <item>mel</item> <item>log</item> <item>statics</item> <item>deltas</item>
      <item>mvn</item>
    </propertylist>
  </component>
  <component name="mmse" type="org.earshot.frontend.enhancement.MmseEnhancement"/>
  <component name="smoothing" type="org.earshot.frontend.enhancement.Smoothing"/>
  <component name="mvn" type="org.earshot.frontend.normalisation.MeanVarianceNormalisation"/>
</config>
