<?xml version="1.0" encoding="UTF-8"?>
<config extends="mfcc.xml">
  <component name="cepstra" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>emphasis</item> <item>window</item> <item>lpc</item>
    </propertylist>
  </component>
  <component name="frames" type="org.earshot.frontend.spectrum.Framer">
    <property name="frameLengthMs" value="30"/>
  </component>
  <component name="lpc" type="org.earshot.frontend.cepstrum.LinearPredictionCepstrum"/>
</config>
