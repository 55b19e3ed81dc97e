// A dimmable light with a vendor's cluster on endpoint 1.
import { Sandbox } from '../../support/sandbox'

export const GLOW = 0xfff1fc20

const XML = `<?xml version="1.0"?>
<configurator>
  <enum name="MoodEnum" type="enum8">
    <cluster code="0xFFF1FC20"/>
    <item name="Calm" value="1"/>
    <item name="Wild" value="5"/>
  </enum>
  <struct name="StepStruct">
    <cluster code="0xFFF1FC20"/>
    <item fieldId="0" name="Mood" type="MoodEnum"/>
    <item fieldId="1" name="Note" type="char_string" length="4" optional="true"/>
  </struct>
  <cluster>
    <domain>Vendor</domain>
    <name>Glow</name>
    <code>0xFFF1FC20</code>
    <define>GLOW_CLUSTER</define>
    <description>Glows.</description>
    <globalAttribute side="server" code="0xFFFD" value="7"/>
    <attribute side="server" code="0" name="Warmth" define="WARMTH" type="int24s" min="-40" max="90" default="-7" writable="true"/>
    <attribute side="server" code="1" name="Kept" define="KEPT" type="int16u" default="300" writable="true"/>
    <attribute side="server" code="2" name="Mood" define="MOOD" type="MoodEnum" default="5" writable="true" isNullable="true"/>
    <attribute side="server" code="3" name="Serial" define="SERIAL" type="int64u" default="0xFFFFFFFFFFFFFFF0"/>
    <attribute side="server" code="4" name="Steps" define="STEPS" type="array" entryType="StepStruct" length="2" writable="true"/>
    <attribute side="server" code="5" name="State" define="STATE" type="char_string" length="4" default="dusk" writable="true">
      <access op="write" privilege="manage"/>
    </attribute>
    <attribute side="server" code="6" name="Spare" define="SPARE" type="int8u" optional="true"/>
    <command source="client" code="0" name="Initialize" response="InitializeResponse">
      <description>Starts.</description>
      <arg name="Minutes" type="int16u" max="600"/>
      <arg name="Label" type="char_string"/>
    </command>
    <command source="server" code="1" name="InitializeResponse">
      <description>Answers.</description>
      <arg name="Mood" type="MoodEnum"/>
      <arg name="Left" type="int8u"/>
    </command>
    <event side="server" code="0" name="Flared" priority="critical">
      <description>It flared.</description>
      <field id="0" name="Height" type="int8u"/>
    </event>
  </cluster>
</configurator>
`

export async function newGlowingLight() {
  const box = new Sandbox({ 'glow.xml': XML })
  await box.succeed(['init', 'light.zap', '--device', 'Dimmable Light'])
  for (const edit of [
    'add-package glow.xml',
    'enable 1/Glow',
    'set 1/Glow/Kept --storage NVM',
    'set 1/OnOff/OnTime --default 12',
    'set 1/LevelControl/CurrentLevel --default 100',
  ])
    await box.succeed(`edit light.zap ${edit}`)
  return box
}
