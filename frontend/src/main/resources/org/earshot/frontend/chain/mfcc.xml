<?xml version="1.0" encoding="UTF-8"?>
<config>
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>statics</item> <item>deltas</item>
    </propertylist>
  </component>
  <component name="statics" type="org.earshot.frontend.stage.Branches">
    <propertylist name="branches">
      <item>cepstra</item> <item>energy</item>
    </propertylist>
  </component>
  <component name="cepstra" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>mel</item> <item>log</item>
      <item>dct</item>
    </propertylist>
  </component>
  <component name="frames" type="org.earshot.frontend.spectrum.Framer"/>
  <component name="emphasis" type="org.earshot.frontend.spectrum.PreEmphasis"/>
  <component name="window" type="org.earshot.frontend.spectrum.HammingWindow"/>
  <component name="spectrum" type="org.earshot.frontend.spectrum.Spectrum"/>
  <component name="mel" type="org.earshot.frontend.spectrum.MelFilterBank"/>
  <component name="log" type="org.earshot.frontend.spectrum.Logarithm"/>
  <component name="dct" type="org.earshot.frontend.cepstrum.CosineTransform"/>
  <component name="energy" type="org.earshot.frontend.energy.LogEnergy"/>
  <component name="deltas" type="org.earshot.frontend.dynamics.Deltas"/>
</config>
