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
      <item>window</item> <item>spectrum</item> <item>moments</item>
    </propertylist>
  </component>
  <component name="energies" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>energy</item> <item>deltas</item>
    </propertylist>
  </component>
  <component name="frames" type="org.earshot.frontend.spectrum.Framer">
    <property name="frameLengthMs" value="30"/>
  </component>
  <component name="spectrum" type="org.earshot.frontend.spectrum.Spectrum">
    <property name="power" value="true"/>
  </component>
  <component name="moments" type="org.earshot.frontend.moment.SubbandMoments"/>
</config>
