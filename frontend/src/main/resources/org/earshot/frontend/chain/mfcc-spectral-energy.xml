<?xml version="1.0" encoding="UTF-8"?>
<config extends="mfcc.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>statics</item>
      <item>deltas</item>
    </propertylist>
  </component>
  <component name="cepstra" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>mel</item> <item>log</item> <item>dct</item>
    </propertylist>
  </component>
</config>
