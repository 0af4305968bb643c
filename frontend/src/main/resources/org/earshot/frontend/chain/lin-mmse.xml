<?xml version="1.0" encoding="UTF-8"?>
<config extends="log-mmse.xml">
  <component name="mmse" type="org.earshot.frontend.enhancement.MmseEnhancement">
    <property name="estimator" value="linear"/>
    <property name="alpha" value="1"/>
    <property name="beta" value="1.05"/>
  </component>
</config>
