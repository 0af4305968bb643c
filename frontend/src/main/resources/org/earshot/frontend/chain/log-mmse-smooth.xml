<?xml version="1.0" encoding="UTF-8"?>
<config extends="log-mmse.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>mmse</item>
      <item>smoothing</item> <item>statics</item> <item>deltas</item>
    </propertylist>
  </component>
  <component name="smoothing" type="org.earshot.frontend.enhancement.Smoothing"/>
</config>
