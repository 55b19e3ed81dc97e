<?xml version="1.0" encoding="UTF-8"?>
<configurator>
  <cluster manufacturerCode="0x1002">
    <domain>Vendor</domain>
    <name>Valve</name>
    <code>0xFC00</code>
    <define>VALVE_CLUSTER</define>
    <description>Valve</description>
    <globalAttribute side="either" code="0xFFFD" value="1"/>
    <features>
      <feature bit="0" code="SL" name="Slow" summary="Slow"/>
    </features>
    <attribute side="server" code="0x0000" name="Flow" define="FLOW" type="int16u" isNullable="true"/>
    <command source="client" code="0x0000" name="Shut" mustUseTimedInvoke="true">
      <description>Shut</description>
    </command>
    <event side="server" code="0x0000" name="Leaked" priority="info">
      <description>Leaked</description>
    </event>
  </cluster>
</configurator>
