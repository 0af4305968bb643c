<?xml version="1.0" encoding="UTF-8"?>
<config>
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>terminal</item> <item>server</item>
    </propertylist>
  </component>
  <component name="terminal" type="org.earshot.frontend.etsi.AdvancedFrontEnd"/>
  <component name="server" type="org.earshot.frontend.etsi.ServerFeatures"/>
</config>
