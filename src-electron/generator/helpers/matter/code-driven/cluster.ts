// A cluster as the sources of a code-driven server see it. Names are those of the SDK's cluster objects.
import { declaredRevision } from '#shared/model/lookup'
import type { Attribute, Cluster, ClusterElement, Command } from '#shared/model/model'
import { sortBy } from '#shared/util/collections'
import { defaultProblem, parseDefault } from '#shared/values/defaults'
import { parseDecimal } from '#shared/values/numbers'
import { allowedRange, parseValue } from '#shared/values/parse-value'
import { nullBits, rangeOfWidth, shapeOf, type Shape } from '#shared/values/shape'
import { extensibleId } from '#electron/generator/c-text'
import { matterCamelCase } from '#electron/generator/casing'
import type { Call } from '#electron/generator/engine/call'
import { snakeWords } from '#electron/generator/firmware/identifiers'
import { unusualAccess } from '../access'
import { objectType } from '../cpp-types'

const identifier = (name: string) => matterCamelCase(name, false)
const byCode = <Element extends ClusterElement>(elements: readonly Element[]) =>
  sortBy(elements, ({ code }) => code)

function elementRow({ model }: Call, element: ClusterElement) {
  const { name, code, manufacturerCode, isOptional, kind } = element
  const privilege = (operation: string, usual: string) =>
    `Access::Privilege::k${identifier(unusualAccess(element, model).find((it) => it.operation === operation)?.role ?? usual)}`
  return {
    name: identifier(name),
    id: extensibleId(manufacturerCode, code),
    isOptional,
    readPrivilege: privilege('read', 'view'),
    writePrivilege: privilege(kind === 'command' ? 'invoke' : 'write', 'operate'),
  }
}

const setOf = (prefix: string, flags: Record<string, unknown>) =>
  `BitFlags<DataModel::${prefix}>(${Object.keys(flags)
    .filter((it) => flags[it])
    .map((it) => `DataModel::${prefix}::${it}`)
    .join(', ')})`

function literal(value: bigint): string {
  if (value === -(2n ** 63n)) return 'INT64_MIN'
  return value >= 2n ** 63n ? `${value}ULL` : String(value)
}

const nativeSize = ({ size }: { size: number }) => 2 ** Math.ceil(Math.log2(size))

/** Integers go by their width, since each SDK has its own names for some. */
function valueType(call: Call, cluster: Cluster, { type, typeName }: Attribute, shape: Shape): string {
  if (shape.kind === 'integer' && type?.kind === 'atomic' && !/vendor_id/i.test(typeName))
    return `${shape.isSigned ? '' : 'u'}int${nativeSize(shape) * 8}_t`
  return shape.kind === 'opaque' ? '' : objectType(call, typeName, false, { ns: cluster.name })
}

const numberLiteral = (value: bigint, { kind }: Shape, type: string) =>
  kind === 'boolean' ? String(value !== 0n) : `static_cast<${type}>(${literal(value)})`

/** The limits that the C++ type does not keep by itself, as tests on `value`. */
function constraintsOf(attribute: Attribute, shape: Shape, value: string): string[] {
  if (shape.kind === 'string') return [`${value}.size() <= ${shape.maxLength}`]
  if (shape.kind !== 'integer' || attribute.type?.kind === 'bitmap' || /vendor_id/i.test(attribute.typeName))
    return []
  if (attribute.type?.kind === 'enum')
    return [`EnsureKnownEnumValue(${value}) != std::decay_t<decltype(${value})>::kUnknownEnumValue`]
  const [{ min, max }, widest] = [
    allowedRange(attribute, shape),
    rangeOfWidth(nativeSize(shape), shape.isSigned),
  ]
  return [
    ...(min > widest.min ? [`${value} >= ${literal(min)}`] : []),
    ...(max < widest.max ? [`${value} <= ${literal(max)}`] : []),
  ]
}

/** What a stored attribute starts as. Empty where that is the type's zero, or null. */
function initialOf(attribute: Attribute, shape: Shape, type: string): string {
  const written = attribute.defaultValue === null ? '' : parseDefault(attribute, attribute.defaultValue)
  const value = parseValue(attribute, written)
  if (shape.kind === 'float')
    return value.kind === 'float' && parseDecimal(written ?? '') !== undefined
      ? `static_cast<${type}>(${Number(written)})`
      : ''
  if (shape.kind !== 'integer' && shape.kind !== 'boolean') return ''
  const isUsable = value.kind === 'integer' && !defaultProblem(attribute, written)
  if (attribute.isNullable && (!isUsable || value.bits === nullBits(shape))) return ''
  const least = allowedRange(attribute, shape).min
  return numberLiteral(isUsable ? value.value : least > 0n ? least : 0n, shape, type)
}

/** A valid value other than the first one, for a test to write. */
function sampleOf(attribute: Attribute, shape: Shape, type: string): string {
  if (attribute.type?.kind !== 'atomic' || (shape.kind !== 'integer' && shape.kind !== 'boolean')) return ''
  const { min, max } = allowedRange(attribute, shape)
  const candidates = [min + 1n, min].filter((it) => it <= max).map((it) => numberLiteral(it, shape, type))
  return candidates.find((it) => it !== initialOf(attribute, shape, type)) ?? ''
}

function attributeRow(call: Call, cluster: Cluster, attribute: Attribute) {
  const { isNullable, isWritable, isReadable, isArray, type } = attribute
  const shape = shapeOf(attribute)
  const plain = valueType(call, cluster, attribute, shape)
  const tests = constraintsOf(attribute, shape, isNullable ? 'value.Value()' : 'value').join(' && ')
  const isScoped = type?.kind === 'struct' && type.isFabricScoped
  return {
    ...elementRow(call, attribute),
    isNullable,
    isWritable,
    isReadable,
    isList: isArray,
    /** Lists, structs and long strings are the application's, since only it knows how much room they may take. */
    isStored: shape.kind !== 'opaque' && (shape.kind !== 'string' || (shape.prefixSize === 1 && !isNullable)),
    buffer: shape.kind === 'string' && {
      size: Math.max(shape.maxLength, 1),
      unit: shape.isText ? 'char' : 'uint8_t',
    },
    initial: initialOf(attribute, shape, plain),
    sample: isWritable ? sampleOf(attribute, shape, plain) : '',
    constraint: tests && isNullable ? `value.IsNull() || (${tests})` : tests,
    qualities: setOf('AttributeQualityFlags', {
      kListAttribute: isArray,
      kFabricScoped: isScoped,
      kFabricSensitive: attribute.isFabricSensitive,
      kTimed: attribute.mustUseTimedWrite,
    }),
  }
}

function commandRow(call: Call, command: Command) {
  return {
    ...elementRow(call, command),
    response: command.response && identifier(command.response.name),
    isFabricScoped: command.isFabricScoped,
    qualities: setOf('CommandQualityFlags', {
      kFabricScoped: command.isFabricScoped,
      kTimed: command.mustUseTimedInvoke,
      kLargeMessage: command.isLargeMessage,
    }),
  }
}

export function codeDrivenCluster(call: Call, cluster: Cluster) {
  const name = identifier(cluster.name)
  const attributes = byCode(cluster.attributes.filter(({ side }) => side === 'server')).map((it) =>
    attributeRow(call, cluster, it),
  )
  const sentBy = (source: string) =>
    byCode(cluster.commands.filter((it) => it.source === source)).map((it) => commandRow(call, it))
  const [commands, responses] = [sentBy('client'), sentBy('server')]
  const hasOptional = (items: readonly { isOptional: boolean }[]) =>
    items.some(({ isOptional }) => isOptional)
  return {
    name,
    target: `${snakeWords(name).replaceAll('_', '-')}-server`,
    id: extensibleId(cluster.manufacturerCode, cluster.code),
    isVendors: cluster.pack.isCustom,
    revision: declaredRevision(cluster) ?? 1,
    attributes,
    globalAttributes: call.model.globalAttributes
      .filter(({ side }) => side === 'server')
      .map((it) => elementRow(call, it)),
    mandatoryAttributes: attributes.filter(({ isOptional }) => !isOptional),
    hasFeatures: cluster.features.length > 0,
    hasOptionalAttributes: hasOptional(attributes),
    hasOptionalCommands: hasOptional(commands),
    commands,
    responses: responses.map((it) => {
      const requests = commands.filter(({ response }) => response === it.name)
      return {
        ...it,
        condition: requests.every(({ isOptional }) => isOptional)
          ? requests.map((request) => `mConfig.accepts${request.name}`).join(' || ') || 'false'
          : '',
      }
    }),
    events: byCode(cluster.events).map((it) => elementRow(call, it)),
  }
}
