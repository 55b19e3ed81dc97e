import type { Attribute, DataType } from '#shared/model/model'
import { isRecord } from '#shared/util/collections'
import { bigEndianBytes, hex, leadingInteger, utf8Bytes } from '#shared/values/numbers'
import { characterLiteral } from '#electron/generator/c-text'
import type { Call } from '#electron/generator/engine/call'
import { Misuse } from '#electron/generator/engine/failure'
import { categoryOf, typeSizeAndSign } from '#electron/generator/rows/types'
import { printed, textOf } from '../arguments'
import { deferred, value } from '../define'
import { basicTypeName, clusterWithId, requireType, typeOf } from './lookup'

/** Null for a string or a struct. */
export function exactSize(type: DataType | null): number | null {
  return type === null || type.kind === 'struct' || categoryOf(type) === 'STRING' ? null : type.size
}

const inCluster = (call: Call, name: unknown) => typeOf(call, name, clusterWithId(call, call.hash.clusterId))

export function limitOf(end: 'MIN' | 'MAX', cType: string): string {
  if (cType === 'float' || cType === 'double')
    return `${end === 'MIN' ? '-' : ''}std::numeric_limits<${cType}>::infinity()`
  if (end === 'MIN' && !cType.startsWith('int')) return '0'
  if (cType === 'bool') return '1'
  // ZAP's word for a type that has no limits.
  return /^u?int\d+_t$/.test(cType) ? `${cType.replace('_t', '').toUpperCase()}_${end}` : 'err'
}

const NAMED_NUMBERS = new Map(Object.entries({ single: 'float', double: 'double', boolean: 'bool' }))

const limit = (end: 'MIN' | 'MAX', what: string) =>
  deferred(
    value(
      `as_type_${end.toLowerCase()}_value`,
      `The ${what} value of \`type\`, as a C++ expression. The option \`language="c++"\` is required, and \`clusterId\` is the \`id\` of the cluster in which to look the type up.`,
      (call, [name]) => {
        if (call.hash.language !== 'c++') throw new Misuse('needs language="c++"')
        const type = inCluster(call, name)
        const { size, isSigned } = typeSizeAndSign(type)
        return limitOf(end, NAMED_NUMBERS.get(type?.name ?? '') ?? `${isSigned ? '' : 'u'}int${8 * size}_t`)
      },
    ),
  )

const byteList = (bytes: readonly number[]) => bytes.map((byte) => hex(byte, 2)).join(', ')

function formatValue(text: string, size: number): string {
  if (size < 0) return [utf8Bytes(text).length, ...utf8Bytes(text).map(characterLiteral)].join()
  return [1, 2, 4].includes(size) ? byteList(bigEndianBytes(leadingInteger(text) ?? 0n, size)) : ''
}

export const typeSizeHelpers = [
  deferred(
    value(
      'as_zcl_type_size',
      'The size in bytes of the C type that holds `type`, or -1 if it has no fixed size. The option `clusterId` is the `id` of the cluster in which to look the type up.',
      (call, [name]) => typeSizeAndSign(inCluster(call, name)).size || -1,
    ),
  ),
  deferred(
    value(
      'as_zcl_data_type_size',
      'The size in bytes of `type` in the cluster `clusterId` (its `id`, not its code), or 0 for a string or a struct. The option `sizeIn="bits"` gives bits, and `roundUpToPowerOfTwo` rounds the size up to a power of two.',
      (call, [name, id]) => {
        const type = requireType(call, name, clusterWithId(call, id))
        const size = call.hash.roundUpToPowerOfTwo ? typeSizeAndSign(type).size : (exactSize(type) ?? 0)
        return call.hash.sizeIn === 'bits' ? 8 * size : size
      },
    ),
  ),
  limit('MIN', 'least'),
  limit('MAX', 'greatest'),
  deferred(
    value(
      'as_underlying_atomic_identifier_for_attribute_id',
      "The numeric ID of the atomic type behind the attribute `attributeId`. That argument is an attribute row's `id`, or `attributeRef1` or `attributeRef2` inside `all_multi_protocol_attributes`.",
      ({ view, generation }, [id]) => {
        // An ID holds only within one protocol, so the pairs of a multi-protocol device carry the attributes themselves.
        const attribute =
          isRecord(id) && id.kind === 'attribute'
            ? (id as unknown as Attribute)
            : view.element(id, 'attribute')
        if (!attribute) throw new Misuse("needs an attribute's id")
        const { types } =
          generation.projects.find(({ model }) => model.packs.includes(attribute.pack))?.model ?? view.model
        return types.atomic(basicTypeName(attribute.type) ?? 'struct')?.id
      },
    ),
  ),
  value(
    ['format_value', 'formatValue'],
    '`value` as a comma-separated list of `size` bytes, most significant first, where `size` is 1, 2 or 4. With a negative `size`, `value` is a string, given as its length and then its characters.',
    (_, [given, size]) => formatValue(textOf(given), Number(size)),
  ),
  deferred(
    value(
      ['as_bytes', 'asBytes'],
      '`value` as a comma-separated list of the bytes of `type`: a number of 1, 2 or 4 bytes with the most significant first, or a string followed by a zero. Without `type`, `value` is unchanged.',
      (call, [given, name]) => {
        if (name === undefined || name === null) return given
        const size = exactSize(typeOf(call, name))
        return size === null ? byteList([...utf8Bytes(printed(given)), 0]) : formatValue(printed(given), size)
      },
    ),
  ),
]
