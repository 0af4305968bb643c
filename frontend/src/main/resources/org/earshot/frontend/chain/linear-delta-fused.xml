<?xml version="1.0" encoding="UTF-8"?>
<config extends="linear-delta.xml">
  <component name="delta" type="org.earshot.frontend.dynamics.LinearDelta">
    <property name="divisor" value="max"/>
  </component>
  <component name="acceleration" type="org.earshot.frontend.dynamics.LinearDelta">
    <property name="order" value="2"/>
    <property name="divisor" value="max"/>
  </component>
</config>
