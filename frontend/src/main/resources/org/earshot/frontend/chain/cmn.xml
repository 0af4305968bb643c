<?xml version="1.0" encoding="UTF-8"?>
<config extends="mfcc.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>statics</item> <item>cmn</item> <item>deltas</item>
    </propertylist>
  </component>
  <component name="cmn" type="org.earshot.frontend.normalisation.MeanNormalisation"/>
</config>
