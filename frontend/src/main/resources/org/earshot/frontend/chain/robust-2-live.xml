<?xml version="1.0" encoding="UTF-8"?>
<config extends="robust-2.xml">
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>frames</item> <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>mask</item>
      <item>power</item> <item>mel</item> <item>floor</item> <item>root</item> <item>dct</item> <item>deltas</item>
      <item>trackSmoothing</item>
    </propertylist>
  </component>
  <component name="mask" type="org.earshot.frontend.mask.LearnedMask">
    <property name="aheadFrames" value="8"/>
  </component>
  <component name="mel" type="org.earshot.frontend.spectrum.MelFilterBank">
    <property name="lowHz" value="100"/>
    <property name="floor" value="1e-6"/>
  </component>
  <component name="floor" type="org.earshot.frontend.normalisation.PeakFloor">
    <property name="depthDb" value="42"/>
    <property name="aheadFrames" value="10"/>
    <property name="leastRangeDb" value="35"/>
  </component>
  <component name="deltas" type="org.earshot.frontend.dynamics.Deltas">
    <property name="reach" value="3"/>
  </component>
  <component name="trackSmoothing" type="org.earshot.frontend.enhancement.Smoothing">
    <property name="timeReach" value="2"/>
    <property name="frequencyReach" value="0"/>
  </component>
</config>
