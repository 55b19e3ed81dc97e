// Writes the wildcard dump of the Matter SDK's tests.
import { groupBy, sortBy } from '#shared/util/collections'
import { isPrivate } from './private'

/** A value with the type that it had on the wire, by the dump's name for that. */
export type TypedValue =
  | { readonly type: 'UINT' | 'INT'; readonly value: bigint }
  | { readonly type: 'FLOAT' | 'DOUBLE'; readonly value: number }
  | { readonly type: 'BOOL'; readonly value: boolean }
  /** Bytes are in Base64. An error is the status that the device gave in place of a value. */
  | { readonly type: 'STRING' | 'BYTES' | 'ERROR'; readonly value: string }
  | { readonly type: 'NULL'; readonly value: null }
  | { readonly type: 'ARRAY'; readonly value: readonly TypedValue[] }
  | { readonly type: 'STRUCT'; readonly value: readonly (readonly [id: number, TypedValue])[] }

export interface ReadAttribute {
  readonly endpoint: number
  readonly cluster: number
  readonly attribute: number
  readonly value: TypedValue
}

/** It keeps its key and its type, since certification asks that the attribute be there. */
function emptied(typed: TypedValue): TypedValue {
  switch (typed.type) {
    case 'UINT':
    case 'INT':
      return { ...typed, value: 0n }
    case 'STRING':
    case 'BYTES':
      return { ...typed, value: '' }
    case 'ARRAY':
      return { ...typed, value: [] }
    case 'STRUCT':
      return { ...typed, value: typed.value.map(([id, field]) => [id, emptied(field)] as const) }
    default:
      return typed
  }
}

export function withoutPrivateValues(attributes: readonly ReadAttribute[]): ReadAttribute[] {
  return attributes.map((it) =>
    isPrivate(it.cluster, it.attribute) ? { ...it, value: emptied(it.value) } : it,
  )
}

function typeNameOf(typed: TypedValue): string {
  if (typed.type !== 'ARRAY') return typed.type
  const item = typed.value.find(({ type }) => type !== 'NULL') ?? typed.value[0]
  return `ARRAY-${item ? typeNameOf(item) : '?'}`
}

/** What JSON's numbers cannot be trusted to hold is text. */
export function jsonOf(typed: TypedValue): unknown {
  switch (typed.type) {
    case 'UINT':
      return typed.value < 2n ** 32n ? Number(typed.value) : String(typed.value)
    case 'INT':
      return BigInt.asIntN(32, typed.value) === typed.value ? Number(typed.value) : String(typed.value)
    case 'FLOAT':
    case 'DOUBLE':
      return Number.isFinite(typed.value) ? typed.value : String(typed.value)
    case 'ARRAY':
      return typed.value.map(jsonOf)
    case 'STRUCT':
      return Object.fromEntries(typed.value.map(([id, it]) => [`${id}:${typeNameOf(it)}`, jsonOf(it)]))
    default:
      return typed.value
  }
}

export function dumpText(attributes: readonly ReadAttribute[]): string {
  const sorted = sortBy(
    attributes,
    ({ cluster }) => cluster,
    ({ attribute }) => attribute,
  )
  const endpoints = [...groupBy(sorted, ({ endpoint }) => endpoint)].map(([endpoint, own]) => {
    const clusters = [...groupBy(own, ({ cluster }) => cluster)].map(
      ([cluster, members]) =>
        [cluster, { type: 'STRUCT', value: members.map((it) => [it.attribute, it.value] as const) }] as const,
    )
    return [endpoint, jsonOf({ type: 'STRUCT', value: clusters })]
  })
  return `${JSON.stringify(Object.fromEntries(endpoints), null, 2)}\n`
}
