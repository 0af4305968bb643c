<?xml version="1.0" encoding="UTF-8"?>
<config extends="linear-delta.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>spectral</item>
    </propertylist>
  </component>
  <component name="orders" type="org.earshot.frontend.stage.Branches">
    <propertylist name="branches">
      <item>cepstra</item> <item>firstOrder</item>
    </propertylist>
  </component>
</config>
