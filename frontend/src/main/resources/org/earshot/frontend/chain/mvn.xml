<?xml version="1.0" encoding="UTF-8"?>
<config extends="mfcc.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>statics</item> <item>deltas</item> <item>mvn</item>
    </propertylist>
  </component>
  <component name="mvn" type="org.earshot.frontend.normalisation.MeanVarianceNormalisation"/>
</config>
