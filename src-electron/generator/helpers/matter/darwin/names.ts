// Names and types in Objective-C.
import { isRecord } from '../../../../../src-shared/util/collections'
import { matterCamelCase } from '../../../casing'
import type { Call } from '../../../engine/call'
import type { Scope } from '../../../engine/scope'
import { Misuse } from '../../../engine/failure'
import { optionalText, printed, textOf } from '../../arguments'
import { deferred, value } from '../../define'
import { clusterNamed, typeOf } from '../../types/lookup'
import { nativeType } from '../cpp-types'
import { basicType, isCharString, isOctetString } from '../text'
import { historyOf, subjectOf } from './history'

const upper = (name: unknown, keepsAcronyms: unknown = false) =>
  matterCamelCase(textOf(name), false, Boolean(keepsAcronyms))

function formerName(call: Call, cluster: string, hash: Scope): string | undefined {
  return optionalText(historyOf(call).renameOf(subjectOf(cluster, hash)))
}

const formerCluster = (call: Call, cluster: unknown, hash: Scope = {}) =>
  formerName(call, upper(cluster, true), hash) ?? upper(cluster, true)

function className(call: Call, given: unknown, cluster: unknown, isList: boolean): string {
  const { hash } = call
  if (isList)
    return hash.stronglyTypedArrays ? `NSArray<${className(call, given, cluster, false)} *>` : 'NSArray'
  if (isOctetString(given)) return 'NSData'
  if (isCharString(given)) return 'NSString'
  const type = typeOf(call, given, clusterNamed(call, cluster))
  if (type?.kind !== 'struct') return 'NSNumber'
  const prefix = optionalText(hash.structTypePrefix) ?? 'MTR'
  if (type.clusterCodes.length === 0) return `${prefix}DataType${upper(given)}`
  if (!hash.compatRemapClusterName)
    return `${prefix}${upper(cluster, 'preserveAcronyms' in hash ? Boolean(hash.preserveAcronyms) : true)}Cluster${upper(given)}`
  const owner = formerCluster(call, cluster)
  return `${prefix}${owner}Cluster${upper(formerName(call, owner, { struct: given }) ?? given)}`
}

function classOf(call: Call, [type, cluster]: unknown[]): string {
  const { scope, hash } = call
  return className(
    call,
    type,
    cluster,
    Boolean(scope.isArray || scope.entryType || hash.forceList) && !hash.forceNotList,
  )
}

const NUMBER_TYPES = new Map<string, string>([
  ...Object.entries({ bool: 'Bool', float: 'Float', double: 'Double' }),
  ...Object.entries({ 8: 'Char', 16: 'Short', 32: 'Int', 64: 'LongLong' }).flatMap(
    ([bits, name]): [string, string][] => [
      [`int${bits}_t`, name],
      [`uint${bits}_t`, `Unsigned${name}`],
    ],
  ),
])

export function numberType(call: Call, type: unknown, startsLower: unknown): string {
  const name = NUMBER_TYPES.get(nativeType(call, type))
  if (name === undefined) throw new Misuse(`knows no NSNumber for ${printed(type)}`)
  return startsLower ? matterCamelCase(name, true) : name
}

function propertyName(given: unknown): string {
  const name = matterCamelCase(textOf(given), true, true)
  // Every object has a description of its own.
  if (name === 'description') return 'descriptionString'
  return /^([A-Z\d]+|[A-Z]{2,}s)$/.test(name)
    ? name.toLowerCase()
    : name.replace(/^[A-Z]+(?=[A-Z][a-z])/, (acronym) => acronym.toLowerCase())
}

function enumName(cluster: unknown, label: unknown, hash: Scope): string {
  if (cluster === 'Globals') return `MTRDataType${textOf(label)}`
  const owner = upper(cluster, hash.preserveAcronyms)
  let name = upper(label)
  while (owner !== '' && name.startsWith(owner)) name = name.slice(owner.length)
  return `MTR${owner}${name.replace(/Enum$/, '')}`
}

const memberRemapping = (name: string, kind: string) =>
  value(
    name,
    `The name that the ${kind} had in a \`cluster\` before any rename.`,
    (call, [cluster, member]) =>
      formerName(call, upper(cluster, true), { ...call.hash, [kind]: upper(member, true) }) ??
      upper(member, true),
  )

export const objectiveCHelpers = [
  deferred(
    value(
      'asObjectiveCClass',
      'The class for `type` in `cluster`. It takes `forceList`, `forceNotList`, `stronglyTypedArrays`, `structTypePrefix` and `compatRemapClusterName`.',
      classOf,
    ),
  ),
  deferred(
    value(
      'asObjectiveCType',
      'A pointer to that class, with its nullability.',
      (call, args) =>
        `${classOf(call, args)} * ${call.scope.isNullable || call.scope.isOptional ? '_Nullable' : '_Nonnull'}`,
    ),
  ),
  deferred(
    value(
      'asObjectiveCNumberType',
      "NSNumber's word for a `type`, which comes after a label; it starts small if a third argument says so.",
      (call, [, type, startsLower = true]) => numberType(call, type, startsLower),
    ),
  ),
  value(
    'asObjectiveCBasicType',
    'The plain type for `type`. It takes `is_mutable`.',
    ({ hash, scope }, [type]) => {
      const kind = isOctetString(type) ? 'Data' : isCharString(type) ? 'String' : undefined
      return kind ? `NS${hash.is_mutable ? 'Mutable' : ''}${kind} *` : basicType(printed(scope.chipType))
    },
  ),
  value('asStructPropertyName', '`name` as a property.', (_, [name]) => propertyName(name)),
  value(
    'asGetterName',
    "That property's getter, which avoids the names that Cocoa gives a meaning.",
    (_, [name]) => (/^(new[A-Z]|count$)/.test(propertyName(name)) ? `get${upper(name)}` : propertyName(name)),
  ),
  value('asMethodName', '`name` as a method.', (_, [given]) => {
    const name = matterCamelCase(textOf(given), true, true)
    return name === name.toUpperCase()
      ? name.toLowerCase()
      : name.replace(/^[A-Z]+(?=[A-Z])/, (acronym) => acronym.toLowerCase())
  }),
  value(
    'objCEnumName',
    'The name of the enum in `cluster` with this `label`.',
    ({ hash }, [cluster, label]) => enumName(cluster, label, hash),
  ),
  value('objCEnumItemLabel', 'The name of the item with this `label`.', ({ hash }, [given]) => {
    const label = textOf(given)
    return !hash.preserveAcronyms && !/[ _/-]/.test(label) && label === label.toUpperCase()
      ? label.replace(/[.:]/g, '')
      : upper(label, hash.preserveAcronyms)
  }),
  value('compatClusterNameRemapping', 'The name that a `cluster` had before any rename.', (call, [cluster]) =>
    formerCluster(call, cluster, call.hash),
  ),
  memberRemapping('compatAttributeNameRemapping', 'attribute'),
  memberRemapping('compatCommandNameRemapping', 'command'),
  value(
    'commandHasRequiredField',
    'Whether `command`, or else the enclosing one, has an argument that is not optional.',
    ({ scope }, [command = scope]) => {
      const { arguments: all, commandHasRequiredField } = isRecord(command) ? command : scope
      return Array.isArray(all)
        ? all.filter(isRecord).some(({ isOptional }) => !isOptional)
        : commandHasRequiredField
    },
  ),
]
