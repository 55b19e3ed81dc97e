<?xml version="1.0" encoding="UTF-8"?>
<configurator>
  <enum name="RiskEnum" type="enum8">
    <cluster code="0xFFF1FC00"/>
    <item name="None" value="0"/>
    <item name="Near" value="1"/>
    <item name="Freezing" value="5"/>
    <item name="Solid" value="6"/>
  </enum>
  <bitmap name="AlarmBitmap" type="bitmap16">
    <cluster code="0xFFF1FC00"/>
    <field name="Low" mask="0x01"/>
    <field name="High" mask="0x02"/>
  </bitmap>
  <struct name="SpotStruct">
    <cluster code="0xFFF1FC00"/>
    <item fieldId="0" name="Name" type="char_string" length="8"/>
    <item fieldId="1" name="Level" type="int8u" optional="true"/>
  </struct>
  <cluster>
    <domain>Vendor</domain>
    <name>Frost Watch</name>
    <code>0xFFF1FC00</code>
    <define>FROST_WATCH_CLUSTER</define>
    <description>Warns of &lt;frost&gt; &amp; ice</description>
    <globalAttribute side="either" code="0xFFFD" value="1"/>
    <features>
      <feature bit="0" code="HT" name="Heating" summary="Heating"/>
    </features>
    <attribute side="server" code="0x0000" name="Level" define="LEVEL" type="int8u" default="5" writable="true" reportable="true" min="1"/>
    <attribute side="server" code="0x0001" name="Risk" define="RISK" type="RiskEnum" reportable="true"/>
    <attribute side="server" code="0x0002" name="Label" define="LABEL" type="char_string" writable="true" reportable="true" length="16"/>
    <attribute side="server" code="0x0003" name="Offset" define="OFFSET" type="int16s" writable="true" reportable="true" isNullable="true"/>
    <attribute side="server" code="0x0004" name="Spots" define="SPOTS" type="array" entryType="SpotStruct" reportable="true" optional="true"/>
    <attribute side="server" code="0x0005" name="Alarms" define="ALARMS" type="AlarmBitmap" writable="true" reportable="true"/>
    <command source="client" code="0x0000" name="Snooze" response="SnoozeResponse">
      <description>Snooze</description>
      <arg fieldId="0" name="Minutes" type="int16u"/>
    </command>
    <command source="client" code="0x0001" name="Reset" optional="true" mustUseTimedInvoke="true">
      <description>Reset</description>
    </command>
    <command source="server" code="0x0002" name="SnoozeResponse" disableDefaultResponse="true">
      <description>SnoozeResponse</description>
      <arg fieldId="0" name="Until" type="epoch_s"/>
    </command>
    <event side="server" code="0x0000" name="Froze" priority="critical">
      <description>Froze</description>
      <field id="0" name="Times" type="int8u" array="true"/>
    </event>
  </cluster>
</configurator>
