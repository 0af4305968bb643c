<?xml version="1.0" encoding="UTF-8"?>
<config extends="mfcc-no-energy.xml">
  <component name="deltas" type="org.earshot.frontend.dynamics.Deltas">
    <property name="order" value="1"/>
  </component>
</config>
