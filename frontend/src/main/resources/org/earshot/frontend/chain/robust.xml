<?xml version="1.0" encoding="UTF-8"?>
<config extends="subband-energy-drs.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>window</item> <item>spectrum</item> <item>smoothing</item> <item>mel</item>
      <item>log</item> <item>statics</item> <item>deltas</item> <item>heq</item> <item>trackSmoothing</item>
    </propertylist>
  </component>
  <component name="smoothing" type="org.earshot.frontend.enhancement.Smoothing">
    <property name="timeReach" value="2"/>
    <property name="frequencyReach" value="4"/>
    <property name="centreWeight" value="0.3"/>
  </component>
  <component name="mel" type="org.earshot.frontend.spectrum.MelFilterBank">
    <property name="lowHz" value="150"/>
  </component>
  <component name="subband" type="org.earshot.frontend.energy.SubbandEnergy">
    <property name="bands" value="14"/>
  </component>
  <component name="deltas" type="org.earshot.frontend.dynamics.Deltas">
    <property name="reach" value="3"/>
  </component>
  <component name="heq" type="org.earshot.frontend.normalisation.HistogramEqualisation"/>
  <component name="trackSmoothing" type="org.earshot.frontend.enhancement.Smoothing">
    <property name="frequencyReach" value="0"/>
  </component>
</config>
