<?xml version="1.0" encoding="UTF-8"?>
<config extends="mfcc.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>mask</item>
      <item>power</item> <item>mel</item> <item>floor</item> <item>root</item> <item>dct</item> <item>deltas</item>
      <item>mvn</item>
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
    <property name="depthDb" value="50"/>
  </component>
  <component name="root" type="org.earshot.frontend.spectrum.PowerLaw">
    <property name="exponent" value="0.03"/>
  </component>
  <component name="dct" type="org.earshot.frontend.cepstrum.CosineTransform">
    <property name="c0" value="true"/>
  </component>
  <component name="mvn" type="org.earshot.frontend.normalisation.MeanVarianceNormalisation"/>
</config>
