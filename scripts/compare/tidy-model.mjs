// A small data model with nothing wrong in it, as trees of XML.

export const node = (name, attributes = {}, children = [], text = '') => ({
  name,
  attributes,
  children,
  text,
})
export const textNode = (name, text, attributes = {}) => node(name, attributes, [], text)
export const hex = (value, digits = 4) => `0x${value.toString(16).toUpperCase().padStart(digits, '0')}`
export const named = (parent, name) => parent.children.filter((child) => child.name === name)
export const textIn = (parent, name) => named(parent, name)[0]?.text

const macro = (name) => name.replace(/(?<=[a-z])(?=[A-Z])| /g, '_').toUpperCase()

/** Name, ID, size, and defaults that fit. */
function basicTypes(protocol) {
  const [single, double] = protocol === 'matter' ? ['single', 'double'] : ['float_single', 'float_double']
  return [
    ['boolean', 0x10, 1, ['0', '1', '0x01']],
    ['bitmap8', 0x18, 1, ['0x00', '0x03']],
    ['bitmap32', 0x1b, 4, ['0', '0x00000005']],
    ['int8u', 0x20, 1, ['0', '7', '0xFE']],
    ['int16u', 0x21, 2, ['0', '300', '0x0100']],
    ['int24u', 0x22, 3, ['0x010203']],
    ['int32u', 0x23, 4, ['0', '0x00010000', '5000']],
    ['int64u', 0x27, 8, ['0', '0x0102030405060708']],
    ['int8s', 0x28, 1, ['5', '0x7F']],
    ['int16s', 0x29, 2, ['20', '0x8000']],
    ['int32s', 0x2b, 4, ['20', '-20']],
    ['enum8', 0x30, 1, ['0', '0x02']],
    ['enum16', 0x31, 2, ['1']],
    [single, 0x39, 4, ['0']],
    [double, 0x3a, 8, ['0']],
    ['octet_string', 0x41, undefined, ['', 'ab']],
    ['char_string', 0x42, undefined, ['', 'Acme']],
  ].map(([name, id, size, defaults]) => ({ name, id, size, defaults }))
}

function accessControl() {
  const terms = (tag, names) => names.map((type) => node(tag, { type, description: type }))
  return node('accessControl', {}, [
    ...terms('operation', ['read', 'write', 'invoke']),
    ...terms('role', ['view', 'operate', 'manage', 'administer']),
  ])
}

function typesFile(protocol) {
  const atomic = ({ name, id, size }) =>
    node('type', {
      id: hex(id, 2),
      name,
      description: name,
      ...(size && { size }),
      ...(/s$/.test(name) && { signed: 'true' }),
      ...(/string/.test(name) && { string: 'true' }),
    })
  const global = (side, code, name, type, value) =>
    textNode('attribute', name, { side, code, define: `${macro(name)}_${macro(side)}`, type, default: value })
  const others = [
    { name: 'array', id: 0x48 },
    { name: 'struct', id: 0x4c },
    { name: 'fabric_idx', id: 0xd2, size: 1 },
  ]
  return node('configurator', {}, [
    accessControl(),
    node('domain', { name: 'General' }),
    node('atomic', {}, [...basicTypes(protocol), ...others].map(atomic)),
    node('global', {}, [
      ...['client', 'server'].map((side) => global(side, '0xFFFD', 'ClusterRevision', 'int16u', '1')),
      ...(protocol === 'matter' ? [global('server', '0xFFFC', 'FeatureMap', 'bitmap32', '0')] : []),
    ]),
  ])
}

const WORDS = ['Level', 'Speed', 'Delay', 'Limit', 'Offset', 'Label', 'State', 'Count', 'Angle', 'Range']

/** Makes the declarations of one cluster. */
export class ClusterMaker {
  constructor(random, protocol, name, code) {
    Object.assign(this, { random, protocol, name, code, words: random.shuffled(WORDS) })
    this.isMatter = protocol === 'matter'
  }

  typeName({ name }) {
    return this.isMatter ? name : name.toUpperCase()
  }

  types() {
    const { name, isMatter } = this
    const owner = () => (isMatter ? [node('cluster', { code: hex(this.code) })] : [])
    const constants = (tag, key, values) =>
      values.map((value, index) => node(tag, { name: WORDS[index], [key]: value }))
    return [
      node('enum', { name: `${name}ModeEnum`, type: this.typeName({ name: 'enum8' }) }, [
        ...owner(),
        ...constants('item', 'value', ['0x00', '0x01', '0x02']),
      ]),
      node('bitmap', { name: `${name}FlagsBitmap`, type: this.typeName({ name: 'bitmap8' }) }, [
        ...owner(),
        ...constants('field', 'mask', ['0x01', '0x02']),
      ]),
      node('struct', { name: `${name}PairStruct` }, [...owner(), ...this.fields('item', 'fieldId', 2)]),
    ]
  }

  fields(tag, idName, count) {
    return WORDS.slice(0, count).map((name, index) => {
      const type = this.random.pick(basicTypes(this.protocol))
      return node(tag, {
        ...(this.isMatter && { [idName]: index }),
        name,
        type: this.typeName(type),
        ...(this.random.chance(25) && { optional: 'true' }),
      })
    })
  }

  attribute(code) {
    const { random, isMatter } = this
    const name = this.words.pop()
    const own = [`${this.name}ModeEnum`, `${this.name}FlagsBitmap`].map((it) => ({
      name: it,
      defaults: ['0x01'],
    }))
    const type = random.pick([...basicTypes(this.protocol), ...(isMatter ? own : [])])
    const isWritable = random.chance(50)
    const attributes = {
      side: !isMatter && random.chance(10) ? 'client' : 'server',
      code: hex(code, code > 0xffff ? 8 : 4),
      define: `${macro(this.name)}_${macro(name)}`,
      type: type.id ? this.typeName(type) : type.name,
      ...(/string/.test(type.name) && { length: random.pick([8, 32]) }),
      ...(/int(8|16)u/.test(type.name) &&
        random.chance(40) && { min: '0', max: type.size === 1 ? '0xFE' : '1000' }),
      default: random.pick(type.defaults),
      writable: String(isWritable),
      optional: String(random.chance(50)),
      ...(isMatter && random.chance(20) && { isNullable: 'true' }),
    }
    if (!isMatter || !isWritable) return textNode('attribute', name, attributes)
    return node('attribute', { ...attributes, name }, [node('access', { op: 'write', role: 'manage' })])
  }

  command(code, source, name, more) {
    return node(
      'command',
      { source, code: hex(code, code > 0xff ? 8 : 2), name, optional: 'true', ...more },
      [textNode('description', `Does ${name}.`), ...this.fields('arg', 'fieldId', this.random.below(3))],
    )
  }

  event(code, name) {
    return node('event', { side: 'server', code: hex(code, 2), name, priority: 'info' }, [
      textNode('description', `Tells ${name}.`),
      ...this.fields('field', 'id', 1),
    ])
  }

  cluster(manufacturerCode) {
    const { name, random, isMatter } = this
    const list = {
      side: 'server',
      code: '0x0040',
      define: 'PAIRS',
      type: 'array',
      entryType: `${name}PairStruct`,
    }
    return node('cluster', manufacturerCode ? { manufacturerCode } : {}, [
      textNode('domain', 'General'),
      textNode('name', name),
      textNode('code', hex(this.code)),
      textNode('define', `${macro(name)}_CLUSTER`),
      textNode('description', `A ${name}.`),
      node('globalAttribute', { side: 'either', code: '0xFFFD', value: '2' }),
      ...[0, 1, 2, 16, 17].slice(0, 2 + random.below(4)).map((code) => this.attribute(code)),
      ...(isMatter ? [textNode('attribute', 'Pairs', list)] : []),
      this.command(0, 'client', `Start${name}`, { response: `Start${name}Response` }),
      this.command(1, 'client', `Stop${name}`),
      this.command(0, 'server', `Start${name}Response`),
      ...(isMatter ? [this.event(0, 'Started'), this.event(1, 'Stopped')] : []),
    ])
  }
}

function deviceType(protocol, name, code) {
  const editable = { editable: 'false' }
  return node('deviceType', {}, [
    textNode('name', name),
    textNode('domain', 'General'),
    textNode('typeName', `The ${name}`),
    textNode('profileId', protocol === 'matter' ? '0x0103' : '0x0104', editable),
    textNode('deviceId', hex(code), editable),
    node('clusters', {}, [node('include', { cluster: 'Lamp', client: 'false', server: 'true' })]),
  ])
}

export function tidyModel(random, protocol) {
  const isMatter = protocol === 'matter'
  const makers = Object.entries({ Lamp: 6, Valve: 0x81, Heater: 0x201 }).map(
    ([name, code]) => new ClusterMaker(random, protocol, name, code),
  )
  const vendor = new ClusterMaker(random, protocol, 'Gadget', isMatter ? 0xfff1fc01 : 0xfc01)
  const added = isMatter
    ? [makers[0].attribute(0xfff10000), makers[0].command(0xfff10000, 'client', 'Blink')]
    : [makers[0].attribute(0x4000), makers[0].command(0x40, 'client', 'Blink')]
  if (!isMatter) for (const { attributes } of added) attributes.manufacturerCode = '0x1234'
  return {
    manifest: {
      category: protocol,
      version: 1,
      xmlRoot: ['.'],
      xmlFile: ['types.xml', 'clusters.xml'],
      options: { text: { defaultResponsePolicy: ['Always', 'Never'] }, bool: ['commandDiscovery'] },
      defaults: { text: { defaultResponsePolicy: 'always' }, bool: { commandDiscovery: true } },
      ...(isMatter && {
        listsUseAttributeAccessInterface: true,
        attributeAccessInterfaceAttributes: { Valve: ['ClusterRevision'] },
        defaultReportingPolicy: 'mandatory',
      }),
    },
    xml: {
      'types.xml': typesFile(protocol),
      'clusters.xml': node('configurator', {}, [
        ...makers.flatMap((maker) => [...maker.types(), maker.cluster()]),
        deviceType(protocol, 'light', 0x100),
        deviceType(protocol, 'pump', 0x303),
      ]),
      'vendor.xml': node('configurator', {}, [
        accessControl(),
        ...vendor.types(),
        vendor.cluster(isMatter ? undefined : '0x1234'),
        node('clusterExtension', { code: '0x0006' }, added),
      ]),
    },
  }
}
