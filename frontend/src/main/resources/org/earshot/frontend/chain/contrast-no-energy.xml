<?xml version="1.0" encoding="UTF-8"?>
<config extends="contrast.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>cepstra</item> <item>deltas</item>
    </propertylist>
  </component>
</config>
