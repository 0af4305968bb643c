<?xml version="1.0" encoding="UTF-8"?>
<config extends="sphinx4-mfcc.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>mel</item> <item>denoise</item>
      <item>dct</item> <item>cmn</item> <item>speechEnd</item> <item>deltas</item>
    </propertylist>
  </component>
  <component name="denoise" type="edu.cmu.sphinx.frontend.denoise.Denoise"/>
</config>
