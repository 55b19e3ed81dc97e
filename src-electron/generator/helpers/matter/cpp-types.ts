// The C++ types of the Matter SDK's cluster objects.
import type { DataType } from '#shared/model/model'
import { isRecord } from '#shared/util/collections'
import { macroCase, matterCamelCase } from '#electron/generator/casing'
import type { Call } from '#electron/generator/engine/call'
import type { Scope } from '#electron/generator/engine/scope'
import { textOf } from '../arguments'
import { deferred, value } from '../define'
import { eventsByName } from '../model/commands'
import { basicTypeName, clusterNamed, enclosingCluster, requireType, typeOf } from '../types/lookup'
import { limitOf } from '../types/sizes'
import { underlyingType } from '../types/underlying'
import { basicType, isCharString, isOctetString } from './text'

/** The plain C type, as in `uint16_t` for an enum or an endpoint ID. */
export function nativeType(call: Call, type: unknown, isArray = Boolean(call.scope.isArray)): string {
  return basicType(underlyingType(call, type, enclosingCluster(call), isArray))
}

/** A type as the cluster in the option `cluster`, or else `ns`, sees it. */
export function typeInNamespace(
  call: Call,
  name: string,
  hash: Scope,
): { type: DataType | null; isGlobal: boolean } {
  const type = typeOf(call, name, clusterNamed(call, hash.cluster || hash.ns))
  return {
    type,
    isGlobal:
      hash.cluster !== '' && type !== null && type.kind !== 'atomic' && type.clusterCodes.length === 0,
  }
}

export function wrappersOf({ scope }: Call, hash: Scope) {
  return {
    isList: Boolean(scope.isArray || scope.entryType) && !hash.forceNotList,
    isNullable: Boolean(scope.isNullable) && !hash.forceNotNullable,
    isOptional: Boolean(scope.isOptional) && !hash.forceNotOptional,
  }
}

function namespaceOf(ns: unknown, isGlobal: boolean): string {
  if (ns === undefined) return isGlobal ? 'Globals::' : ''
  if (ns === 'detail') return ns
  return `chip::app::Clusters::${isGlobal ? 'Globals' : matterCamelCase(textOf(ns), false)}::`
}

export function objectType(call: Call, given: unknown, isDecodable: boolean, hash = call.hash): string {
  const name = given === 'array' && call.scope.entryType ? textOf(call.scope.entryType) : textOf(given)
  const { type, isGlobal } = typeInNamespace(call, name, hash)
  const own = () => matterCamelCase(name, false, Boolean(hash.preserveAcronyms))
  const group =
    type?.kind === 'struct' ? 'Structs' : !type && eventsByName(call.model).has(name) ? 'Events' : undefined
  let text
  if (group)
    text = `${namespaceOf(hash.ns, isGlobal)}${group}::${own()}::${isDecodable ? 'DecodableType' : 'Type'}`
  else if (type?.kind === 'enum') text = namespaceOf(hash.ns, isGlobal) + own()
  else if (type?.kind === 'bitmap') text = `chip::BitMask<${namespaceOf(hash.ns, isGlobal)}${own()}>`
  else text = underlyingType(call, name, undefined, false, hash)

  const { isList, isNullable, isOptional } = wrappersOf(call, hash)
  const model = hash.ns ? 'chip::app::DataModel' : 'DataModel'
  if (isList) text = isDecodable ? `${model}::DecodableList<${text}>` : `${model}::List<const ${text}>`
  if (isNullable) text = `${model}::Nullable<${text}>`
  if (isOptional) text = `${hash.ns ? 'chip::' : ''}Optional<${text}>`
  return hash.isArgument && (group || isList || isNullable || isOptional) ? `const ${text} &` : text
}

const SUFFIXES = new Map(
  Object.entries({
    int32_t: 'L',
    int64_t: 'LL',
    uint8_t: 'U',
    uint16_t: 'U',
    uint32_t: 'UL',
    uint64_t: 'ULL',
  }),
)

export function typedLiteral(call: Call, given: unknown, type: unknown): unknown {
  if (Number.isNaN(Number(given))) return given
  const [native, text] = [nativeType(call, type), String(given)]
  const suffix = SUFFIXES.get(native)
  if (suffix !== undefined) return text + suffix
  if (!Number.isFinite(Number(given))) return Number(given) < 0 ? '-INFINITY' : 'INFINITY'
  return native === 'float' ? `${text}${/^-?\d+$/.test(text) ? '.0' : ''}f` : given
}

const objectTypeHelper = (word: string, isDecodable: boolean) =>
  deferred(
    value(
      `zapTypeTo${word}ClusterObjectType`,
      `The Matter SDK's ${word.toLowerCase()} C++ type for \`type\`, wrapped as a list, nullable or optional if the current attribute or field is one, unless \`forceNotList\`, \`forceNotNullable\` or \`forceNotOptional\` is set. The option \`ns\` names the cluster whose namespace qualifies the type, and \`cluster\` the one in which to look it up (\`ns\` by default). \`isArgument\` makes a struct or a wrapped type a const reference, and \`preserveAcronyms\` keeps acronyms in upper case.`,
      (call, [type]) => objectType(call, type, isDecodable),
    ),
  )

export const cppTypeHelpers = [
  objectTypeHelper('Encodable', false),
  objectTypeHelper('Decodable', true),
  deferred(
    value(
      'asTypedLiteral',
      '`value` as a C++ literal of the Matter type `type`, with a suffix such as `U`, `LL` or `f`. A value that is not a number is unchanged.',
      (call, [given, type]) => typedLiteral(call, given, type),
    ),
  ),
]

function bareType(call: Call, type: unknown): string {
  const { parent } = call.scope
  return objectType(call, type, false, {
    forceNotNullable: true,
    forceNotOptional: true,
    ns: isRecord(parent) ? parent.name : undefined,
  })
}

const rowOf = (given: unknown): Scope => (isRecord(given) ? given : {})
const isUnsupported = (type: unknown) => textOf(type).toLowerCase() === 'eui64'

export const accessorHelpers = [
  value(
    'isUnsupportedType',
    'Whether `type` is `eui64`, for which the Matter SDK has no attribute accessors.',
    (_, [type]) => isUnsupported(type),
  ),
  value(
    'canHaveSimpleAccessors',
    'Whether `attribute`, a row such as `this`, can have `Get` and `Set` accessors. A list or an `eui64` cannot.',
    (_, [given]) => {
      const { isArray, type } = rowOf(given)
      return !isArray && !/^array$/i.test(textOf(type)) && !isUnsupported(type)
    },
  ),
  deferred(
    value(
      'accessorGetterType',
      "The C++ type of the output parameter of the `Get` accessor for `attribute`, a row such as `this`. Use it inside a loop over a cluster's attributes.",
      (call, [given]) => {
        const { type, isNullable } = rowOf(given)
        const span = isCharString(type)
          ? 'chip::MutableCharSpan'
          : isOctetString(type)
            ? 'chip::MutableByteSpan'
            : undefined
        const text = span ?? bareType(call, type)
        return isNullable ? `DataModel::Nullable<${text}> &` : `${text} ${span ? '&' : '*'}`
      },
    ),
  ),
  deferred(
    value(
      'accessorTraitType',
      "The C++ type to give `NumericAttributeTraits` for an attribute of `type`, which is an `OddSizedInteger` for 24, 40, 48 and 56 bits. Use it inside a loop over a cluster's attributes.",
      (call, [type]) => {
        const [, bits, sign] = /^int(24|40|48|56)(s?)/i.exec(textOf(type)) ?? []
        return bits ? `OddSizedInteger<${Number(bits) / 8}, ${sign !== ''}>` : bareType(call, type)
      },
    ),
  ),
  deferred(
    value(
      'typeAsDelimitedMacro',
      'The name of the atomic type behind the type `name`, as an upper-case macro name. It is empty for a struct.',
      (call, [name]) => macroCase(basicTypeName(typeOf(call, name)) ?? ''),
    ),
  ),
]

const limit = (name: string, end: 'MIN' | 'MAX', what: string) =>
  deferred(
    value(
      name,
      `The ${what} value of the Matter type \`type\` as a C++ expression, or \`err\` for a struct.`,
      (call, [type]) =>
        requireType(call, type).kind === 'struct' ? 'err' : limitOf(end, nativeType(call, type, false)),
    ),
  )

export const limitHelpers = [
  limit('asTypeMinValue', 'MIN', 'least'),
  limit('asTypeMaxValue', 'MAX', 'greatest'),
  value(
    'asDelimitedCommand',
    'The camel-case `name` as chip-tool spells a command: lower case, with hyphens between its words.',
    (_, [name]) =>
      textOf(name)
        .replace(/([a-z])([A-Z])/g, '$1-$2')
        .toLowerCase(),
  ),
]
