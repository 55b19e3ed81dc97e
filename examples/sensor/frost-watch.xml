<?xml version="1.0" encoding="UTF-8"?>
<!-- A vendor's cluster. 0xFFF1 is a vendor ID for tests; the upper half of the code is yours to replace. -->
<configurator>
  <enum name="FrostRiskEnum" type="enum8">
    <cluster code="0xFFF1FC01"/>
    <item name="None" value="0"/>
    <item name="Near" value="1"/>
    <item name="Freezing" value="2"/>
  </enum>
  <cluster>
    <domain>Vendor</domain>
    <name>Frost Watch</name>
    <code>0xFFF1FC01</code>
    <define>FROST_WATCH_CLUSTER</define>
    <description>Warns before the temperature falls below freezing.</description>
    <globalAttribute side="server" code="0xFFFD" value="1"/>
    <attribute side="server" code="0x0000" name="Risk" define="RISK" type="FrostRiskEnum" default="0" reportable="true"/>
    <attribute side="server" code="0x0001" name="WarningLevel" define="WARNING_LEVEL" type="temperature" min="0" max="1000" default="300" writable="true" reportable="true"/>
    <command source="client" code="0x00" name="Snooze">
      <description>Holds back warnings for a time.</description>
      <arg name="Minutes" type="int16u"/>
    </command>
  </cluster>
</configurator>
