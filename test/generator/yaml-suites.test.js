import { testThatHelpersRan } from '../support/helper-runs'
import { attributeXml, lampProject, refusal, render } from '../support/lamp'

const MEMBERS = `${attributeXml(0, 'Level', 'int8u', 'writable="true" isNullable="true"')}
${attributeXml(1, 'Times', 'array', 'entryType="int8u"')}
${attributeXml(2, 'Spot', 'SpotStruct')}
<command source="client" code="0" name="Ask" response="Answer"><arg name="Key" type="octet_string"/><arg name="Hint" type="int8u" optional="true"/></command>
<command source="server" code="1" name="Answer"><arg name="Count" type="int16u"/></command>
<event side="server" code="0" name="Burnt" priority="info"><field id="0" name="Heat" type="int8u"/></event>`
const SPOT = `<struct name="SpotStruct"><cluster code="6"/><item name="X" type="int8u"/><item name="Y" type="int8u" optional="true"/></struct>`

const SUITE = `name: Glowing
config:
  cluster: Lamp
  endpoint: 1
  bright: { type: int8u, defaultValue: 200 }
tests:
  - label: Read
    command: readAttribute
    attribute: Level
    PICS: LAMP.S && !LAMP.DARK
    response:
      value: null
      saveAs: first
      constraints: { type: int8u, minValue: 1, notValue: 7 }
  - label: Never
    command: Missing
    disabled: true
  - label: Write
    command: writeAttribute
    attribute: Level
    endpoint: 2
    optional: true
    timedInteractionTimeoutMs: 500
    arguments: { value: first + 1 }
    response: { error: CONSTRAINT_ERROR }
  - label: Ask
    command: Ask
    arguments: { values: [{ name: Key, value: "hex:0aFF" }] }
    response: { values: [{ name: Count, value: 3 }] }
  - label: Pause
    cluster: DelayCommands
    command: WaitForMs
    arguments: { values: [{ name: ms, value: 5 }] }
`

const parts = (suite = SUITE, files = {}) => ({
  members: MEMBERS,
  beside: `${SPOT}<atomic><type id="201" name="endpoint_no" size="2"/></atomic>`,
  gen: { resources: { 'test-metadir': 'suites', 'pics-metafile': 'pics.yaml' } },
  files: {
    'gen/suites/Glow.yaml': suite,
    'gen/pics.yaml': 'PICS: [{ id: LAMP.S, label: A lamp }, { id: LAMP.DARK, label: Dark }]',
    ...files,
  },
})
const inSuite = (text) => `{{#chip_tests "Glow"}}${text}{{/chip_tests}}`
const inSteps = (text) => inSuite(`{{#chip_tests_items}}${text}{{/chip_tests_items}}`)
const inArguments = (text) => inSteps(`{{#chip_tests_item_parameters}}${text}{{/chip_tests_item_parameters}}`)
const inResults = (text) =>
  inSteps(
    `{{#chip_tests_item_responses}}{{#chip_tests_item_response_parameters}}${text}{{/chip_tests_item_response_parameters}}{{/chip_tests_item_responses}}`,
  )
const oneStep = (step) => `config: { cluster: Lamp, endpoint: 1 }\ntests:\n  - ${JSON.stringify(step)}`
const reading = (attribute, value) => oneStep({ command: 'readAttribute', attribute, response: { value } })

test.each([
  [inSuite('{{filename}} {{name}} {{totalTests}}'), 'Glow Glowing 4'],
  [
    inSteps('{{index}}:{{commandName}}@{{cluster}}/{{endpoint}} '),
    '0:ReadAttribute@Lamp/1 1:WriteAttribute@Lamp/2 2:SendCommand@Lamp/1 3:WaitForMs@DelayCommands/1 ',
  ],
  [
    inSteps('{{{PICS}}}|{{optional}}|{{timedInteractionTimeoutMs}};'),
    'LAMP.S && !LAMP.DARK||;|true|500;||;||;',
  ],
  [
    inSteps('{{#chip_tests_item_responses}}{{error}} {{/chip_tests_item_responses}}'),
    '0 EMBER_ZCL_STATUS_CONSTRAINT_ERROR 0 0 ',
  ],
  [inSteps('{{isTestOnlyCluster cluster}} '), 'false false false true '],
  [inArguments('{{name}}={{definedValue}};'), 'Level=first + 1;Key=hex:0aFF;ms=5;'],
  [
    inResults('{{name}}={{expectedValue}} {{isLiteralNull expectedValue}} {{saveAs}};'),
    'Level= true first;Count=3 false ;',
  ],
  [
    inResults(
      '{{#chip_tests_iterate_constraints expectedConstraints}}{{constraint}}={{value}} {{/chip_tests_iterate_constraints}}',
    ),
    'type=int8u minValue=1 notValue=7 ',
  ],
  [inResults('{{asPropertyValue}};'), 'value;value.count;'],
  [
    inSuite('{{#chip_tests_config}}{{name}}:{{type}}={{defaultValue}} {{/chip_tests_config}}'),
    'cluster:CHAR_STRING=Lamp endpoint:ENDPOINT_NO=1 bright:int8u=200 timeout:INT16U=kTimeoutInSeconds ',
  ],
  [
    inSuite(
      '{{chip_tests_config_has "bright"}} {{chip_tests_config_has "dim"}} {{chip_tests_config_get_type "bright"}} {{chip_tests_config_get_default_value "bright"}}',
    ),
    'true false int8u 200',
  ],
  [
    inSuite(
      '{{#chip_tests_variables}}{{name}}{{/chip_tests_variables}} {{chip_tests_variables_has "first"}} {{chip_tests_variables_get_type "first"}} {{chip_tests_variables_is_nullable "first"}}',
    ),
    'first true int8u true',
  ],
  [
    inSuite('{{{asTypedExpression "first + 1" "int8u"}}} {{asTypedExpression 5 "int8u"}}'),
    'static_cast<uint8_t>(first.Value() + 1) 5U',
  ],
  [inSuite('{{asTypedExpressionFromObjectiveC "first + 1" "int8u"}}'), '[first unsignedCharValue] + 1U'],
  [
    inSteps('{{#if (is_str_equal label "Ask")}}{{asEncodableType}} {{asDecodableType}}{{/if}}'),
    'chip::app::Clusters::Lamp::Commands::Ask::Type chip::app::Clusters::Lamp::Commands::Answer::DecodableType',
  ],
  ['{{#chip_tests_pics}}{{id}} {{/chip_tests_pics}}', 'LAMP.S LAMP.DARK '],
  [
    '{{isHexString "hex:0aFF"}} {{octetStringFromHexString "hex:0aFF"}} {{octetStringLengthFromHexString "hex:0aFF"}}',
    'true \\x0a\\xFF 2',
  ],
  [
    '{{octetStringEscapedForCLiteral "a\\"b"}} {{utf8StringLength "é"}} {{asTestType "int8u" true}} {{asTestType "int8u" false}}',
    'a\\042b 2 list int8u',
  ],
  [
    '{{#chip_tests_only_clusters}}{{#if (is_str_equal name "LogCommands")}}{{#chip_tests_only_cluster_commands}}{{name}}({{#chip_tests_only_cluster_command_parameters}}{{name}} {{/chip_tests_only_cluster_command_parameters}}){{/chip_tests_only_cluster_commands}}{{/if}}{{/chip_tests_only_clusters}}',
    'Log(message )UserPrompt(message expectedValue )',
  ],
  [
    '{{#chip_tests_only_clusters}}{{#if (is_str_equal name "CommissionerCommands")}}{{#chip_tests_only_cluster_responses}}{{responseName}}({{#chip_tests_only_cluster_response_parameters}}{{name}} {{/chip_tests_only_cluster_response_parameters}}){{/chip_tests_only_cluster_responses}}{{/if}}{{/chip_tests_only_clusters}}',
    'GetCommissionerNodeIdResponse(nodeId )',
  ],
])('%s', async (template, expected) => {
  expect(await render(template, parts())).toBe(expected)
})

test('expected lists and structs are taken apart', async () => {
  const list =
    '{{ensureIsArray expectedValue}}{{#chip_tests_iterate_expected_list expectedValue}}{{type}} {{value}};{{/chip_tests_iterate_expected_list}}'
  expect(await render(inResults(list), parts(reading('Times', [4, 5])))).toBe('int8u 4;int8u 5;')
  const struct = inResults(
    '{{#zcl_struct_items_by_struct_name type}}{{#if_include_struct_item_value ../expectedValue name}}{{name}}{{/if_include_struct_item_value}}{{/zcl_struct_items_by_struct_name}}',
  )
  expect(await render(struct, parts(reading('Spot', { X: 1 })))).toBe('X')
  expect(await refusal(lampProject({ ...parts(reading('Spot', { Y: 1 })), template: struct }))).toContain(
    'finds no X',
  )
})

test('a collection includes another, and disables tests', async () => {
  const files = {
    'gen/suites/Fade.yaml': SUITE,
    'gen/all.json': { collection: ['lamps'], lamps: ['Glow', 'Gone'] },
    'gen/some.json': { include: 'all.json', collection: ['more'], more: ['Fade'], disable: ['Gone'] },
  }
  expect(await render('{{#chip_tests "some.json"}}{{filename}} {{/chip_tests}}', parts(SUITE, files))).toBe(
    'Glow Fade ',
  )
})

test.each([
  ['cluster: DelayCommands', 'cluster: Lump', 'there is no cluster "Lump"', 'Lamp'],
  ['command: Ask', 'command: Asc', 'Lamp has no command "Asc"', 'Ask'],
  ['attribute: Level', 'attribute: Levle', 'Lamp has no attribute "Levle"', 'Level'],
  ['LAMP.DARK', 'LAMP.DARC', 'has no LAMP.DARC', 'LAMP.DARK'],
  ['minValue', 'minvalu', '"minvalu" is no constraint', 'minValue'],
  ['name: Count', 'name: Cuont', 'has no "Cuont"', 'Count'],
  ['name: Key', 'name: Lock', 'Ask needs the argument Key', ''],
])('%s, misspelt as %s, is an error at its line', async (right, wrong, problem, hint) => {
  const box = lampProject({ ...parts(SUITE.replace(right, wrong)), template: inSuite('') })
  const [line, rest = ''] = (await refusal(box)).split('\n')
  expect(line).toContain(box.at('gen/suites/Glow.yaml', wrong))
  expect(line).toContain(problem)
  expect(rest).toContain(hint)
})

testThatHelpersRan('yaml-suites')
