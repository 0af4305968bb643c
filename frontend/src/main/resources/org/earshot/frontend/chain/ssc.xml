<?xml version="1.0" encoding="UTF-8"?>
<config extends="nssm.xml">
  <component name="moments" type="org.earshot.frontend.moment.SubbandMoments">
    <property name="order" value="1"/>
  </component>
</config>
