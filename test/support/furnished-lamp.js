// A project with a little of everything, for the helpers to look at.
import {
  attributeEntry,
  attributeXml,
  clusterEntry,
  clusterXml,
  commandEntry,
  endpointEntry,
  endpointTypeEntry,
  zapFile,
} from './lamp'

const members = `
<globalAttribute side="either" code="0xFFFD" value="4"><featureBit tag="LT" bit="0">true</featureBit></globalAttribute>
<features><feature bit="1" code="DIM" name="Dimming"/></features>
<attribute side="server" code="1" name="Level" define="LEVEL" type="int8u" writable="true" min="1" max="254">
  <access op="write" privilege="manage"/><access op="read" privilege="view"/>
</attribute>
${attributeXml(0, 'Mode', 'ModeEnum', 'isNullable="true" optional="true"')}
${attributeXml(2, 'Label', 'char_string', 'length="4"')}
${attributeXml(3, 'Scenes', 'array', 'entryType="Scene"')}
${attributeXml(4, 'Secret', 'int16u', 'manufacturerCode="0x1002"')}
<attribute side="client" code="0" define="WISH" type="int8u">Wish</attribute>
<command source="client" code="1" name="Ask" response="Answer" mustUseTimedInvoke="true">
  <description>Asks */ nicely.</description><arg name="How" type="int24s"/><access op="invoke" privilege="administer"/>
</command>
<command source="server" code="2" name="Answer"><arg name="Text" type="char_string" length="8" optional="true"/></command>
<command source="client" code="3" name="Tweak" manufacturerCode="0x1002"/>
<event side="server" code="5" name="Burnt" priority="critical"><field id="0" name="Hours" type="int32u"/></event>`

const beside = `
<defaultAccess type="command"><access op="invoke" role="operate"/></defaultAccess>
<enum name="ModeEnum" type="enum8"><cluster code="6"/><cluster code="3"/><item name="Warm" value="0"/><item name="RGB" value="2"/></enum>
<bitmap name="Wide" type="bitmap64"><field name="Top" mask="0x8000000000000001"/></bitmap>
<struct name="Scene" isFabricScoped="true"><cluster code="6"/><item name="Shades" type="Shade" array="true"/></struct>
<struct name="Shade"><cluster code="6"/><item name="Hue" type="INT8U"/></struct>
${clusterXml('Remote', 3, '<command source="client" code="0" name="Press"/>')}`

const lamp = clusterEntry({
  attributes: [
    attributeEntry(1, { defaultValue: '5', storageOption: 'NVM', singleton: 1 }),
    attributeEntry(0, { defaultValue: null }),
    attributeEntry(2, { defaultValue: 'a"b' }),
    attributeEntry(3),
    attributeEntry(4, { mfgCode: 0x1002, defaultValue: '0x102' }),
    attributeEntry(0xfffb),
    attributeEntry(0xfffc, { included: 0 }),
  ],
  commands: [
    commandEntry(1, 'client', 1),
    commandEntry(2, 'server', 0),
    commandEntry(3, 'client', 1, { mfgCode: 0x1002 }),
  ],
  events: [{ code: 5, mfgCode: null, included: 1 }],
})

const remote = clusterEntry({
  name: 'Remote',
  code: 3,
  side: 'client',
  commands: [commandEntry(0, 'client', 0)],
})

export const FURNISHED = {
  members,
  beside,
  zap: zapFile([], {
    endpointTypes: [endpointTypeEntry([lamp, remote]), endpointTypeEntry([clusterEntry()])],
    endpoints: [endpointEntry(2, { endpointTypeIndex: 1, parentEndpointIdentifier: 1 }), endpointEntry(1)],
  }),
  gen: { resources: { 'config-data': 'data.yaml' }, helpers: ['zapline-idl'] },
  files: { 'gen/data.yaml': 'ClustersWithInitFunctions: [Lamp]\nClustersWithShutdownFunctions:\n  - Lamp\n' },
}
