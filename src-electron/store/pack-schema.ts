import type * as Declared from '#shared/model/declarations'
import { later, table } from './table'

const located = { file: 'file', line: 'integer', column: 'integer' } as const
const named = { ...located, name: 'text' } as const
const versioned = { apiMaturity: 'text', introducedIn: 'text', removedIn: 'text' } as const
const described = { name: 'text', description: 'text' } as const

const valued = {
  typeName: 'text',
  isArray: 'flag',
  isNullable: 'flag',
  isWritable: 'flag',
  min: 'text',
  max: 'text',
  minLength: 'integer',
  maxLength: 'integer',
  defaultValue: 'text',
} as const

const element = {
  ...named,
  ...versioned,
  code: 'integer',
  manufacturerCode: 'integer',
  description: 'text',
  isOptional: 'flag',
  conformance: 'json',
  access: 'json',
} as const

const type = { ...named, description: 'text', apiMaturity: 'text', clusterCodes: 'json' } as const

const fields = (name: string) =>
  table<Declared.FieldDeclaration>(name, {
    ...named,
    ...versioned,
    ...valued,
    id: 'integer',
    ignoredId: 'integer',
    isOptional: 'flag',
    isFabricSensitive: 'flag',
    isEnum: 'flag',
    presentIf: 'text',
    countArg: 'text',
    conformance: 'json',
  })

const members = (prefix: string) => ({
  attributes: later(
    table<Declared.AttributeDeclaration>(`${prefix}ATTRIBUTE`, {
      ...element,
      ...valued,
      side: 'text',
      define: 'text',
      isReadable: 'flag',
      isFabricSensitive: 'flag',
      isSceneRequired: 'flag',
      isChangeOmitted: 'flag',
      mustUseTimedWrite: 'flag',
      mustUseAtomicWrite: 'flag',
      listTypeName: 'text',
      persistence: 'text',
      reportingPolicy: 'text',
      reportMinInterval: 'integer',
      reportMaxInterval: 'integer',
      reportableChange: 'text',
      reportableChangeLength: 'integer',
    }),
  ),
  commands: later(
    table<Declared.CommandDeclaration>(`${prefix}COMMAND`, {
      ...element,
      source: 'text',
      responseName: 'text',
      isDefaultResponseEnabled: 'flag',
      isFabricScoped: 'flag',
      isLargeMessage: 'flag',
      mustUseTimedInvoke: 'flag',
      fields: fields(`${prefix}COMMAND_FIELD`),
    }),
  ),
  events: later(
    table<Declared.EventDeclaration>(`${prefix}EVENT`, {
      ...element,
      side: 'text',
      priority: 'text',
      isFabricSensitive: 'flag',
      fields: fields(`${prefix}EVENT_FIELD`),
    }),
  ),
})

const constants = (name: string, constantName: string) =>
  table<Declared.ConstantsDeclaration>(name, {
    ...type,
    baseName: 'text',
    constants: later(
      table<Declared.Constant>(constantName, {
        ...named,
        value: 'bigint',
        typeName: 'text',
        apiMaturity: 'text',
      }),
    ),
  })

const requirements = (name: string) =>
  table<Declared.ClusterRequirement>(name, {
    ...located,
    clusterName: 'text',
    client: 'flag',
    server: 'flag',
    clientLocked: 'flag',
    serverLocked: 'flag',
    attributes: 'json',
    commands: 'json',
    events: 'json',
    features: 'json',
  })

export const packSchema = table<Declared.Declarations>('PACK', {
  atomics: table<Declared.AtomicDeclaration>('ATOMIC', {
    ...named,
    id: 'integer',
    description: 'text',
    size: 'integer',
    baseType: 'text',
    signed: 'flag',
    isDiscrete: 'flag',
    isComposite: 'flag',
    isString: 'flag',
    isLong: 'flag',
    isChar: 'flag',
    isFloat: 'flag',
    isAlias: 'flag',
  }),
  enums: constants('ENUM', 'ENUM_ITEM'),
  bitmaps: constants('BITMAP', 'BITMAP_FIELD'),
  structs: table<Declared.StructDeclaration>('STRUCT', {
    ...type,
    isFabricScoped: 'flag',
    fields: later(fields('STRUCT_FIELD')),
  }),
  clusters: table<Declared.ClusterDeclaration>('CLUSTER', {
    ...named,
    ...versioned,
    ...members(''),
    code: 'integer',
    manufacturerCode: 'integer',
    define: 'text',
    domain: 'text',
    description: 'text',
    isSingleton: 'flag',
    revision: 'integer',
    features: later(
      table<Declared.Feature>('FEATURE', {
        ...named,
        code: 'text',
        bit: 'integer',
        description: 'text',
        defaultValue: 'text',
        apiMaturity: 'text',
        conformance: 'json',
      }),
    ),
    featureBitmapCodes: 'json',
    globalDefaults: later(
      table<Declared.GlobalDefault>('GLOBAL_DEFAULT', {
        code: 'integer',
        side: 'text',
        value: 'text',
        featureBits: 'json',
      }),
    ),
    tags: 'json',
  }),
  extensions: table<Declared.ExtensionDeclaration>('EXTENSION', {
    ...located,
    ...members('EXTENSION_'),
    clusterCode: 'integer',
  }),
  deviceTypes: table<Declared.DeviceTypeDeclaration>('DEVICE_TYPE', {
    ...named,
    code: 'integer',
    profileId: 'integer',
    title: 'text',
    domain: 'text',
    revision: 'integer',
    deviceClass: 'text',
    scope: 'text',
    superset: 'text',
    compositionType: 'text',
    requirements: later(requirements('DEVICE_TYPE_CLUSTER')),
    children: later(
      table<Declared.ChildRequirement>('CHILD_DEVICE', {
        ...located,
        code: 'integer',
        conformance: 'text',
        constraint: 'text',
        requirements: requirements('CHILD_DEVICE_CLUSTER'),
      }),
    ),
  }),
  domains: table<Declared.Domain>('DOMAIN', { name: 'text', specs: 'json' }),
  tags: table<Declared.Tag>('TAG', described),
  accessTerms: table<Declared.AccessTerm>('ACCESS_TERM', { ...described, kind: 'text' }),
  defaultAccess: table<Declared.DefaultAccess>('DEFAULT_ACCESS', {
    entity: 'text',
    operation: 'text',
    role: 'text',
    modifier: 'text',
  }),
  optionValues: later(
    table<Declared.OptionValue>('OPTION_VALUE', { category: 'text', code: 'text', label: 'text' }),
  ),
  faults: later(
    table<Declared.XmlFault>('FAULT', {
      ...located,
      code: 'text',
      severity: 'text',
      message: 'text',
      hint: 'text',
      ownerLine: 'integer',
      ownerColumn: 'integer',
      leftOut: 'text',
    }),
  ),
})
