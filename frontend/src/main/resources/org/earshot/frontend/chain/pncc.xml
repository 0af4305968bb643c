<?xml version="1.0" encoding="UTF-8"?>
<config extends="mfcc.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>gammatone</item>
      <item>suppression</item> <item>meanPower</item> <item>root</item> <item>dct</item> <item>cmn</item>
      <item>deltas</item>
    </propertylist>
  </component>
  <component name="frames" type="org.earshot.frontend.spectrum.Framer">
    <property name="frameLengthMs" value="25.6"/>
  </component>
  <component name="spectrum" type="org.earshot.frontend.spectrum.Spectrum">
    <property name="power" value="true"/>
  </component>
  <component name="gammatone" type="org.earshot.frontend.spectrum.GammatoneFilterBank"/>
  <component name="suppression" type="org.earshot.frontend.auditory.MediumTimeSuppression"/>
  <component name="meanPower" type="org.earshot.frontend.auditory.MeanPowerNormalisation"/>
  <component name="root" type="org.earshot.frontend.spectrum.PowerLaw">
    <property name="exponent" value="0.0666666666667"/>
  </component>
  <component name="dct" type="org.earshot.frontend.cepstrum.CosineTransform">
    <property name="lifter" value="0"/>
    <property name="c0" value="true"/>
  </component>
  <component name="cmn" type="org.earshot.frontend.normalisation.MeanNormalisation"/>
</config>
