import type { Cluster, DataType } from '#shared/model/model'
import type { Call } from '#electron/generator/engine/call'
import type { Scope } from '#electron/generator/engine/scope'
import { atomicRow, categoryOf, isSignedNumber, statedSize } from '#electron/generator/rows/types'
import { printed, textOf } from '../arguments'
import { deferred, value } from '../define'
import { cName } from './c-names'
import { clusterWithId, requireType, typeOf } from './lookup'

const WIDTHS =
  'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen'.split(
    ' ',
  )

/** A format character or a size: whatever the options give for the type's kind or width. */
function formatOf(type: DataType | null, isArray: boolean, hash: Scope): unknown {
  if (isArray) return hash.array ?? 'b'
  // ZAP adds up nothing for a struct, and generated length checks rely on that being a lower bound.
  if (type?.kind === 'struct' || type?.name === 'struct') return hash.struct ?? 0
  if (type?.kind === 'atomic' && type.isString)
    return type.isLong ? (hash.long_string ?? 'l') : (hash.short_string ?? 's')
  return type?.size ? (hash[`${WIDTHS[type.size - 1]}_byte`] ?? type.size) : (hash.default ?? 0)
}

export function underlyingType(
  call: Call,
  given: unknown,
  cluster: Cluster | undefined,
  isArray: boolean,
  hash: Scope = {},
): string {
  const { templates } = call.generation
  const type = isArray ? (call.model.types.atomic('array') ?? null) : requireType(call, given, cluster)
  const category = isArray || !type ? 'array' : categoryOf(type).toLowerCase()
  if (category !== 'number' && category !== 'string' && category in hash) {
    const warning = hash.no_warning
      ? ''
      : `/* TYPE WARNING: ${printed(given)}${isArray ? ' array' : ''} defaults to */ `
    return warning + printed(hash[category])
  }
  if (!type) return cName(templates, 'atomicType', 'array', () => [{ name: 'array', size: null }])
  if (type.kind === 'struct' || category === 'struct') return typeof given === 'string' ? given : type.name
  if (type.kind !== 'atomic' || category === 'enum' || category === 'bitmap')
    return cName(templates, category === 'enum' ? 'enumType' : 'bitmapType', String(statedSize(type)), () => [
      statedSize(type),
    ])
  const isQuiet = !isArray && Boolean(hash.no_warning)
  return cName(templates, 'atomicType', isQuiet ? `${type.name} quietly` : type.name, () => [
    { ...atomicRow(type, call.view), no_warning: Number(isQuiet) },
  ])
}

/** What `as_underlying_zcl_type` gives. */
export function zclTypeFor(call: Call, given: unknown, hash = call.hash): unknown {
  const [cluster, isArray] = [clusterWithId(call, hash.clusterId), Boolean(call.scope.isArray)]
  if ('zclCharFormatter' in hash) return formatOf(typeOf(call, given, cluster), isArray, hash)
  return underlyingType(call, given, cluster, isArray, hash)
}

function declaredType(call: Call, given: unknown): string {
  const { templates } = call.generation
  const type =
    given === undefined || given === null
      ? null
      : typeOf(call, given, clusterWithId(call, call.hash.clusterId))
  if (!type) return 'uint8_t *'
  const own = templates.options.get('types')?.get(type.name)
  if (own !== undefined || type.kind === 'struct') return own ?? type.name
  const [{ name }, size] = [type, statedSize(type)]
  switch (categoryOf(type)) {
    case 'BITMAP':
      return cName(templates, 'bitmapType', String(size), () => [size])
    case 'ENUM':
      return cName(templates, 'enumType', `${size} ${name}`, () => [size, name])
    case 'NUMBER':
      return cName(templates, 'numberType', name, () => [size, isSignedNumber(type), name])
    case 'STRING':
      return cName(templates, 'stringType', '', () => [])
    case 'STRUCT':
      return name
  }
}

export const underlyingTypeHelpers = [
  deferred(
    value(
      ['as_underlying_zcl_type', 'asUnderlyingZclType'],
      'The C type for `type`, looked up in the cluster whose `id` is the option `clusterId`. The options `array`, `enum`, `bitmap` and `struct` replace the result for that kind of type, after a warning comment unless `no_warning` is set. With `zclCharFormatter` it gives the size in bytes instead (`b` for a list, `s` or `l` for a string), or whichever of the options `one_byte` to `sixteen_byte`, `short_string`, `long_string`, `array`, `struct` and `default` applies.',
      (call, [type]) => zclTypeFor(call, type),
    ),
  ),
  deferred(
    value(
      ['as_underlying_type', 'asUnderlyingType'],
      "The Zigbee SDK's C type for `type`, unless the category `types` of the manifest's `options` names another. The option `clusterId` is the `id` of the cluster in which to look the type up.",
      (call, [type]) => declaredType(call, type),
    ),
  ),
  value(
    'zcl_string_type_return',
    'Gives the option `short_string` if `type` is a short string type, the option `long_string` if it is a long one, and otherwise the option `default`.',
    ({ hash }, [type]) => {
      const [, isLong] = /^(long_)?(?:char|octet)_string$/i.exec(textOf(type)) ?? [null, null]
      return isLong === null ? hash.default : isLong ? hash.long_string : hash.short_string
    },
  ),
]
