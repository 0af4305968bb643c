<?xml version="1.0" encoding="UTF-8"?>
<config extends="mfcc.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>mask</item>
      <item>power</item> <item>mel</item> <item>floor</item> <item>root</item> <item>dct</item> <item>deltas</item>
      <item>heq</item> <item>trackSmoothing</item>
    </propertylist>
  </component>
  <component name="mask" type="org.earshot.frontend.mask.LearnedMask">
    <property name="strength" value="0.8"/>
  </component>
  <component name="power" type="org.earshot.frontend.spectrum.PowerLaw">
    <property name="exponent" value="2"/>
  </component>
  <component name="mel" type="org.earshot.frontend.spectrum.MelFilterBank">
    <property name="floor" value="1e-6"/>
  </component>
  <component name="floor" type="org.earshot.frontend.normalisation.PeakFloor">
    <property name="depthDb" value="42"/>
  </component>
  <component name="root" type="org.earshot.frontend.spectrum.PowerLaw">
    <property name="exponent" value="0.07"/>
  </component>
  <component name="dct" type="org.earshot.frontend.cepstrum.CosineTransform">
    <property name="cepstra" value="11"/>
    <property name="c0" value="true"/>
  </component>
  <component name="deltas" type="org.earshot.frontend.dynamics.Deltas">
    <property name="reach" value="3"/>
  </component>
  <component name="heq" type="org.earshot.frontend.normalisation.HistogramEqualisation"/>
  <component name="trackSmoothing" type="org.earshot.frontend.enhancement.Smoothing">
    <property name="frequencyReach" value="0"/>
  </component>
</config>
