// Names and types in Objective-C.
import { isRecord } from '#shared/util/collections'
import { matterCamelCase } from '#electron/generator/casing'
import type { Call } from '#electron/generator/engine/call'
import type { Scope } from '#electron/generator/engine/scope'
import { Misuse } from '#electron/generator/engine/failure'
import { optionalText, printed, textOf } from '#electron/generator/helpers/arguments'
import { deferred, value } from '#electron/generator/helpers/define'
import { clusterNamed, typeOf } from '#electron/generator/helpers/types/lookup'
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
    `Takes \`cluster\` and \`${kind}\`, and gives the ${kind}'s former name from the resource \`availability-data\`. If it was never renamed, gives its name in upper camel case.`,
    (call, [cluster, member]) =>
      formerName(call, upper(cluster, true), { ...call.hash, [kind]: upper(member, true) }) ??
      upper(member, true),
  )

export const objectiveCHelpers = [
  deferred(
    value(
      'asObjectiveCClass',
      "The Objective-C class for `type` in the cluster named `cluster`. It is `NSArray` if the current element is a list, which the options `forceList` and `forceNotList` override, and `stronglyTypedArrays` adds the element class. In a struct's class name, `structTypePrefix` replaces `MTR`, `compatRemapClusterName` uses former names, and `preserveAcronyms=false` lowers the cluster's acronyms.",
      classOf,
    ),
  ),
  deferred(
    value(
      'asObjectiveCType',
      'The Objective-C pointer type for `type` in the cluster named `cluster`: `_Nullable` if the current element is nullable or optional, and otherwise `_Nonnull`. It takes the options of `asObjectiveCClass`.',
      (call, args) =>
        `${classOf(call, args)} * ${call.scope.isNullable || call.scope.isOptional ? '_Nullable' : '_Nonnull'}`,
    ),
  ),
  deferred(
    value(
      'asObjectiveCNumberType',
      'Takes `label` (ignored), `type` and `startsLower`, and gives the word for the type in `NSNumber` method names, such as `unsignedShort`. It starts in lower case unless `startsLower` is false.',
      (call, [, type, startsLower = true]) => numberType(call, type, startsLower),
    ),
  ),
  value(
    'asObjectiveCBasicType',
    "`NSString *` or `NSData *` if `type` is a string type, and otherwise the C type behind the current element's `chipType`. The option `is_mutable` gives the mutable classes.",
    ({ hash, scope }, [type]) => {
      const kind = isOctetString(type) ? 'Data' : isCharString(type) ? 'String' : undefined
      return kind ? `NS${hash.is_mutable ? 'Mutable' : ''}${kind} *` : basicType(printed(scope.chipType))
    },
  ),
  value(
    'asStructPropertyName',
    'The field name `name` as an Objective-C property name, in lower camel case. `description` becomes `descriptionString`.',
    (_, [name]) => propertyName(name),
  ),
  value(
    'asGetterName',
    'The name of the Objective-C getter for the field `name`. It is the property name, with `get` in front of `count` and of names such as `newValue`, which Cocoa treats specially.',
    (_, [name]) => (/^(new[A-Z]|count$)/.test(propertyName(name)) ? `get${upper(name)}` : propertyName(name)),
  ),
  value(
    'asMethodName',
    '`name` as an Objective-C method name, in lower camel case with a leading acronym in lower case.',
    (_, [given]) => {
      const name = matterCamelCase(textOf(given), true, true)
      return name === name.toUpperCase()
        ? name.toLowerCase()
        : name.replace(/^[A-Z]+(?=[A-Z])/, (acronym) => acronym.toLowerCase())
    },
  ),
  value(
    'objCEnumName',
    "Takes `cluster` and `label`, and gives the enum's Objective-C name: `MTR`, the cluster, and the label without a leading cluster name or a trailing `Enum`. For the cluster `Globals` it is `MTRDataType` and the label. The option `preserveAcronyms` keeps the cluster's acronyms in upper case.",
    ({ hash }, [cluster, label]) => enumName(cluster, label, hash),
  ),
  value(
    'objCEnumItemLabel',
    'The enum item `label` in upper camel case, for Objective-C; a label that is one upper-case word stays upper case. The option `preserveAcronyms` keeps all acronyms in upper case.',
    ({ hash }, [given]) => {
      const label = textOf(given)
      return !hash.preserveAcronyms && !/[ _/-]/.test(label) && label === label.toUpperCase()
        ? label.replace(/[.:]/g, '')
        : upper(label, hash.preserveAcronyms)
    },
  ),
  value(
    'compatClusterNameRemapping',
    'The former name of `cluster` from the resource `availability-data`. If it was never renamed, gives its name in upper camel case.',
    (call, [cluster]) => formerCluster(call, cluster, call.hash),
  ),
  memberRemapping('compatAttributeNameRemapping', 'attribute'),
  memberRemapping('compatCommandNameRemapping', 'command'),
  value(
    'commandHasRequiredField',
    'Whether `command`, a row that defaults to the current one, has an argument that is not optional.',
    ({ scope }, [command = scope]) => {
      const { arguments: all, commandHasRequiredField } = isRecord(command) ? command : scope
      return Array.isArray(all)
        ? all.filter(isRecord).some(({ isOptional }) => !isOptional)
        : commandHasRequiredField
    },
  ),
]
