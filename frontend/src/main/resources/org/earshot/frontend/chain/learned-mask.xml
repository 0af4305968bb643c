<?xml version="1.0" encoding="UTF-8"?>
<config extends="mfcc-spectral-energy.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>mask</item>
      <item>statics</item> <item>deltas</item>
    </propertylist>
  </component>
  <component name="mask" type="org.earshot.frontend.mask.LearnedMask">
    <property name="floorDb" value="-20"/>
  </component>
</config>
