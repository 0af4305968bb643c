<?xml version="1.0" encoding="UTF-8"?>
<config>
  <component name="frontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>emphasis</item> <item>window</item> <item>spectrum</item> <item>mel</item> <item>dct</item>
      <item>cmn</item> <item>speechEnd</item> <item>deltas</item>
    </propertylist>
  </component>
  <component name="emphasis" type="edu.cmu.sphinx.frontend.filter.Preemphasizer"/>
  <component name="window" type="edu.cmu.sphinx.frontend.window.RaisedCosineWindower"/>
  <component name="spectrum" type="edu.cmu.sphinx.frontend.transform.DiscreteFourierTransform"/>
  <component name="mel" type="edu.cmu.sphinx.frontend.frequencywarp.MelFrequencyFilterBank">
    <property name="numberFilters" value="31"/>
    <property name="minimumFrequency" value="200"/>
    <property name="maximumFrequency" value="3500"/>
  </component>
  <component name="dct" type="edu.cmu.sphinx.frontend.transform.DiscreteCosineTransform">
    <property name="numberFilters" value="31"/>
  </component>
  <component name="cmn" type="edu.cmu.sphinx.frontend.feature.BatchCMN"/>
  <component name="speechEnd" type="org.earshot.frontend.dynamics.SpeechEnd"/>
  <component name="deltas" type="edu.cmu.sphinx.frontend.feature.DeltasFeatureExtractor"/>
</config>
