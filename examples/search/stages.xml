<?xml version="1.0" encoding="UTF-8"?>
<config extends="robust-2.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>denoising</item> <item>power</item> <item>mel</item> <item>floor</item> <item>root</item> <item>dct</item>
      <item>deltas</item> <item>ending</item>
    </propertylist>
  </component>
  <component name="denoising" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>mask</item>
    </propertylist>
  </component>
  <component name="ending" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>mvn</item>
    </propertylist>
  </component>
  <!-- What the search may put in place of those stages. -->
  <component name="heq" type="org.earshot.frontend.normalisation.HistogramEqualisation"/>
  <component name="trackSmoothing" type="org.earshot.frontend.enhancement.Smoothing">
    <property name="frequencyReach" value="0"/>
  </component>
  <component name="etsi" type="org.earshot.frontend.etsi.AdvancedFrontEnd">
    <property name="output" value="frames"/>
  </component>
  <component name="smoothing" type="org.earshot.frontend.enhancement.Smoothing"/>
  <component name="terminal" type="org.earshot.frontend.etsi.AdvancedFrontEnd"/>
  <component name="server" type="org.earshot.frontend.etsi.ServerFeatures"/>
</config>
