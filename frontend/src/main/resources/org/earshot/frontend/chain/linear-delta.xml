<?xml version="1.0" encoding="UTF-8"?>
<config extends="mfcc.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>streams</item>
    </propertylist>
  </component>
  <component name="streams" type="org.earshot.frontend.stage.Branches">
    <propertylist name="branches">
      <item>spectral</item> <item>energies</item>
    </propertylist>
  </component>
  <component name="spectral" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>mel</item> <item>orders</item>
    </propertylist>
  </component>
  <component name="orders" type="org.earshot.frontend.stage.Branches">
    <propertylist name="branches">
      <item>cepstra</item> <item>firstOrder</item> <item>secondOrder</item>
    </propertylist>
  </component>
  <component name="cepstra" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>log</item> <item>dct</item>
    </propertylist>
  </component>
  <component name="firstOrder" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>delta</item> <item>deltaDct</item>
    </propertylist>
  </component>
  <component name="secondOrder" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>acceleration</item> <item>accelerationDct</item>
    </propertylist>
  </component>
  <component name="energies" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>energy</item> <item>deltas</item>
    </propertylist>
  </component>
  <component name="delta" type="org.earshot.frontend.dynamics.LinearDelta"/>
  <component name="acceleration" type="org.earshot.frontend.dynamics.LinearDelta">
    <property name="order" value="2"/>
  </component>
  <component name="deltaDct" type="org.earshot.frontend.cepstrum.CosineTransform"/>
  <component name="accelerationDct" type="org.earshot.frontend.cepstrum.CosineTransform"/>
</config>
