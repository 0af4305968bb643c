<?xml version="1.0" encoding="UTF-8"?>
<config extends="sphinx4-mfcc.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>bark</item> <item>floor</item>
      <item>plp</item> <item>cmn</item> <item>speechEnd</item> <item>deltas</item>
    </propertylist>
  </component>
  <component name="bark" type="edu.cmu.sphinx.frontend.frequencywarp.PLPFrequencyFilterBank"/>
  <component name="floor" type="org.earshot.frontend.spectrum.Floor"/>
  <component name="plp" type="edu.cmu.sphinx.frontend.frequencywarp.PLPCepstrumProducer"/>
</config>
