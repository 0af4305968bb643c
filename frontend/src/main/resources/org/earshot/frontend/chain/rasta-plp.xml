<?xml version="1.0" encoding="UTF-8"?>
<config extends="mfcc.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>window</item> <item>spectrum</item> <item>bark</item> <item>log</item>
      <item>rasta</item> <item>plp</item> <item>deltas</item>
    </propertylist>
  </component>
  <component name="spectrum" type="org.earshot.frontend.spectrum.Spectrum">
    <property name="power" value="true"/>
  </component>
  <component name="bark" type="org.earshot.frontend.spectrum.CriticalBands"/>
  <component name="log" type="org.earshot.frontend.spectrum.Logarithm">
    <property name="floor" value="1"/>
  </component>
  <component name="rasta" type="org.earshot.frontend.auditory.RastaFilter"/>
  <component name="plp" type="org.earshot.frontend.cepstrum.PerceptualCepstrum"/>
</config>
