// The examples in test/generator/examples, and the project that they run on. Each is a line of template, which may
// start with the blocks that it is in, and then a line with its result as JSON.
import fs from 'node:fs'
import path from 'node:path'
import { FURNISHED } from './furnished-lamp'
import { lampProject, lampXml } from './lamp'

const EXAMPLES_FOLDER = path.join(__dirname, '../generator/examples')
const LAMP = 'zcl_clusters > if (is_str_equal name "Lamp")'
const SHORTHANDS = {
  lamp: LAMP,
  varied: `${LAMP} > zcl_commands > if (is_str_equal name "Vary") > zcl_command_arguments`,
}

/** `within('a b="c" > d', body)` nests the body in those blocks. */
export const within = (blocks, body) =>
  blocks.split(' > ').reduceRight((inner, open) => `{{#${open}}}${inner}{{/${open.split(' ')[0]}}}`, body)

export function examples() {
  return fs.readdirSync(EXAMPLES_FOLDER).flatMap((file) =>
    [
      ...fs
        .readFileSync(path.join(EXAMPLES_FOLDER, file), 'utf8')
        .matchAll(/^(?:(.+) :: )?(\S.*)\n(?: {2}(.+))?/gm),
    ].map(([, blocks, body, result]) => ({
      template: blocks
        ? within(
            blocks.replace(/^(lamp|varied)\b/, (word) => SHORTHANDS[word]),
            body,
          )
        : body,
      expected: result && JSON.parse(result),
    })),
  )
}

const VARY = `<command source="client" code="4" name="Vary" disableDefaultResponse="true">
  <arg name="Always" type="char_string"/><arg name="Maybe" type="int8u" presentIf="always"/>
  <arg name="Later" type="int16u" introducedIn="v2"/><arg name="Rarely" type="int32u" introducedIn="v2" presentIf="always"/>
</command>`

const BESIDE = `<tag name="LT" description="Lighting"/>
<domain name="Test" spec="v2"/>
<bitmap name="Narrow" type="bitmap8"><field name="Low" mask="1"/></bitmap>
<global><command source="either" code="0" name="Read"/></global>
<deviceType><name>MA-bulb</name><domain>Test</domain><typeName>Bulb</typeName><profileId>0x0103</profileId><deviceId>0x0101</deviceId></deviceType>`

const NEEDS = `<clusters><include cluster="Lamp" server="true"><requireAttribute>LEVEL</requireAttribute><requireCommand>Ask</requireCommand></include></clusters>
<endpointComposition><compositionType>tree</compositionType><endpoint conformance="O" constraint="min 1"><deviceType>0x0101</deviceType></endpoint></endpointComposition>`

const HISTORY = `
- release: First
  versions: { ios: '16.1', macos: '13.0' }
  introduced: { clusters: [Lamp, Clicker], attributes: { Lamp: [Brightness, Mode] } }
- release: Second
  versions: { ios: '17.0', macos: '14.0' }
  introduced: { clusters: [Remote], attributes: { Lamp: [Level] } }
  deprecated: { attributes: { Lamp: [Brightness] } }
  provisional: { attributes: { Lamp: [Label] } }
  removed: { attributes: { Lamp: [Secret] } }
  renames:
    clusters: { Remote: Clicker }
    attributes: { Lamp: { Level: Brightness } }
    commands: { Lamp: { Ask: Query } }
    struct fields: { Lamp: { Shade: { hue: tint } } }
`

const extension = (globalDefault, ...defaults) => ({ type: 'text', globalDefault, defaults })

/** Template number n writes `out/n`. */
export function exampleProject(templates) {
  const zap = structuredClone(FURNISHED.zap)
  zap.endpointTypes[0].clusters[0].attributes[0].bounded = 1
  zap.keyValuePairs = Object.entries({
    commandDiscovery: '1',
    defaultResponsePolicy: 'conditional',
    manufacturerCodes: '0x1002',
  }).map(([key, value]) => ({ key, value }))
  return lampProject({
    zap,
    gen: {
      categories: ['matter', 'meta'],
      helpers: ['zapline-idl', 'zapline-firmware'],
      resources: {
        'config-data': 'data.yaml',
        'availability-data': 'history.yaml',
        'weak-enum-list': 'weak.yaml',
        'legacy-struct-list': 'legacy.yaml',
      },
      options: { colours: { red: 'warm', blue: 'cold' }, cli: { Ask: 'ask' } },
      zcl: {
        cluster: { tick: extension(false, { clusterCode: 6, value: true }) },
        attribute: { unit: extension('', { clusterCode: 6, attributeCode: 1, value: 'lux' }) },
        attributeType: { size: extension('', { type: 'char_string', value: 'varies' }) },
        command: { done: extension(false, { clusterCode: 6, commandCode: 1, value: true }) },
        event: { loud: extension('', { clusterCode: 6, eventCode: 5, value: 'very' }) },
        deviceType: { kind: extension('other', { device: 'MA-lamp', value: 'light' }) },
      },
      templates: templates.map((_, index) => ({
        path: `${index}.zapt`,
        name: String(index),
        output: String(index),
      })),
    },
    files: {
      ...FURNISHED.files,
      'zcl/lamp.xml': lampXml(FURNISHED.members + VARY, FURNISHED.beside + BESIDE).replace(
        '</deviceType>',
        `${NEEDS}</deviceType>`,
      ),
      'gen/history.yaml': HISTORY,
      'gen/weak.yaml': '[ModeEnum]',
      'gen/legacy.yaml': '[Shade]',
      ...Object.fromEntries(templates.map((text, index) => [`gen/${index}.zapt`, text])),
    },
  })
}
