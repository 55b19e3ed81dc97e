// What people do to XML and manifests. Each changes a project in place, or leaves it alone if it finds no place.
import { ClusterMaker, named, node, textIn, textNode } from './tidy-model.mjs'

const below = (parent) => parent.children.flatMap((child) => [{ element: child, parent }, ...below(child)])

function choose({ xml }, random, test) {
  const places = ['clusters.xml', 'vendor.xml'].flatMap((file) => (xml[file] ? below(xml[file]) : []))
  return random.pick(places.filter(({ element, parent }) => test(element, parent)))
}

const is =
  (...names) =>
  (element) =>
    names.includes(element.name)
const isField = (element) => is('arg', 'item', 'field')(element) && 'type' in element.attributes
const isMember = is('attribute', 'command', 'event')

/** `change` gets a random element of those that pass the test. */
const on = (test, change) => (project, random) => {
  const place = choose(project, random, test)
  if (place) change(place.element, random, place.parent, project)
}

const setting = (test, choices) =>
  on(test, ({ attributes }, random) => {
    const [key, values] = random.pick(Object.entries(choices))
    attributes[key] = random.pick(values)
  })

const dropping = (test, keys) => on(test, ({ attributes }, random) => delete attributes[random.pick(keys)])

const TRUTHS = ['True', 'TRUE', '1', '0', 'False', 'flase', 'yes', '', ' true', 'true', 'false']
const flags = (...keys) => Object.fromEntries(keys.map((key) => [key, TRUTHS]))
const respell = (text, random) =>
  random.pick([
    String(Number(text)),
    `0X${Number(text).toString(16)}`,
    ` ${text} `,
    `0${Number(text)}`,
    `${text};`,
  ])

function extend(project, members, file = 'vendor.xml') {
  project.xml[file]?.children.push(node('clusterExtension', { code: '0x0006' }, members))
}

const makerFor = (project, random) => new ClusterMaker(random, project.protocol, 'Lamp', 6)

export const XML_ODDITIES = {
  'attribute flag': setting(
    is('attribute'),
    flags('writable', 'readable', 'optional', 'isNullable', 'reportable', 'mustUseTimedWrite'),
  ),
  'command flag': setting(
    is('command'),
    flags('optional', 'disableDefaultResponse', 'mustUseTimedInvoke', 'isFabricScoped'),
  ),
  'field flag': setting(isField, flags('optional', 'isNullable', 'array')),
  'cluster flag': setting((it) => it.name === 'cluster' && it.children.length > 0, flags('singleton')),
  'code spelling': on(
    isMember,
    ({ attributes }, random) => (attributes.code = respell(attributes.code, random)),
  ),
  'constant spelling': on(
    ({ name, attributes }) => name === 'item' && 'value' in attributes,
    ({ attributes }, random) => (attributes.value = respell(attributes.value, random)),
  ),
  'length spelling': setting((it) => 'length' in it.attributes, {
    length: ['016', ' 16', '0', '254'],
  }),
  'hexadecimal length': setting((it) => 'length' in it.attributes, { length: ['0x10'] }),
  'odd limit': setting(is('attribute'), {
    min: ['0x00', '1', '', 'MinLevel'],
    max: ['0xFF', '10', '', 'desc'],
  }),
  'odd XML default': setting(is('attribute'), {
    default: ['0x254', '-1', 'null', 'true', ' ', 'desc', '1.5'],
  }),
  'type in another case': on(
    (it) => /^int\d/i.test(it.attributes.type ?? ''),
    ({ attributes }, random) =>
      (attributes.type = random.chance(50) ? attributes.type.toUpperCase() : attributes.type.toLowerCase()),
  ),
  'unknown field type': setting(isField, { type: ['Nothing', 'uint8'] }),
  'unknown attribute type': setting(is('attribute'), { type: ['Nothing', 'uint8'] }),
  'enum of an integer type': setting(is('enum'), { type: ['INT8U', 'int8u', 'BITMAP8'] }),
  'missing attribute value': dropping(is('attribute'), [
    'side',
    'define',
    'default',
    'writable',
    'optional',
    'length',
  ]),
  'missing command value': dropping(is('command'), ['source', 'optional', 'response']),
  'missing event value': dropping(is('event'), ['side', 'priority']),
  'missing field ID': dropping(isField, ['fieldId', 'id']),
  'missing description': on(
    (it, parent) => it.name === 'description' && parent.name !== 'attribute',
    (element, _, parent) => parent.children.splice(parent.children.indexOf(element), 1),
  ),
  'extra attribute': setting((it) => isMember(it) || isField(it), {
    lenght: ['4'],
    nullable: ['true'],
    note: ['mine'],
    apiMaturity: ['provisional'],
    introducedIn: ['v2'],
    minLength: ['1', 'x'],
  }),
  'extra element': on(isMember, (element, random) =>
    element.children.push(
      random.pick([
        node('remark'),
        node('mandatoryConform'),
        node('optionalConform'),
        node('quality', { nullable: 'true' }),
      ]),
    ),
  ),
  'removed element': setting((it) => isMember(it) || it.name === 'arg', { removedIn: ['v2'] }),
  'spaced text': on(is('description', 'define'), (element) => (element.text = `\n  ${element.text}\n  `)),
  'name with spaces': on(
    (it) => it.name === 'attribute' && it.text !== '',
    (element, random) =>
      (element.text = random.pick([`${element.text} in use`, ` ${element.text} `, `${element.text}/2`])),
  ),
  'unknown response': setting(is('command'), { response: ['Nowhere'] }),
  'unknown privilege': on(isMember, (element) =>
    element.children.push(node('access', { op: 'read', privilege: 'root' })),
  ),
  'members out of order': on(
    (it) => textIn(it, 'define'),
    (cluster, random) => (cluster.children = random.shuffled(cluster.children)),
  ),
  'vendor command with a standard code': (project, random) =>
    extend(
      project,
      [makerFor(project, random).command(1, 'client', 'Ping', { manufacturerCode: '0x1002' })],
      random.pick(['vendor.xml', 'clusters.xml']),
    ),
  'command declared twice': (project, random) =>
    extend(project, [makerFor(project, random).command(1, 'client', 'Halt')]),
  'attribute declared twice': (project) =>
    extend(project, [
      textNode('attribute', 'Twin', { side: 'server', code: '0x0001', define: 'TWIN', type: 'int8u' }),
    ]),
  'cluster declared twice': ({ xml }) =>
    xml['vendor.xml']?.children.push(structuredClone(named(xml['clusters.xml'], 'cluster').at(-1))),
  'extension of nothing': ({ xml }) =>
    xml['vendor.xml']?.children.push(node('clusterExtension', { code: '0x7777' })),
  'custom XML in the manifest': ({ manifest, zap }) => {
    if (!manifest.xmlFile.includes('vendor.xml')) manifest.xmlFile.push('vendor.xml')
    zap.package = zap.package.filter(({ path }) => path !== 'vendor.xml')
  },
  'custom XML gone': ({ xml }) => delete xml['vendor.xml'],
  'listed file gone': ({ manifest }) => manifest.xmlFile.push('gone.xml'),
  'root gone': ({ manifest }) => manifest.xmlRoot.unshift('../gone'),
  'manifest switch': ({ manifest }, random) => {
    const key = random.pick([
      'defaultReportable',
      'supportCustomZclDevice',
      'listsUseAttributeAccessInterface',
    ])
    manifest[key] = random.pick(['true', 'false', 1, 0, null, 'no'])
  },
  'extra manifest key': ({ manifest }, random) =>
    (manifest[random.pick(['xmlFiles', 'author', '_comment'])] = 'x'),
  'Latin-1 comment': (project) => (project.prolog = Buffer.from('<!-- \xA9 Acme -->\n', 'latin1')),
}
