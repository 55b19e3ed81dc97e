// Handlebars' own block helpers, with the meaning that the library gives them.
import type { Block } from './scope'

const nothing: Block = () => ''

function isEmpty(value: unknown): boolean {
  return Array.isArray(value) ? value.length === 0 : !value && value !== 0
}

export function holds(value: unknown, hash: { includeZero?: unknown }): boolean {
  if (!value) return value === 0 && Boolean(hash.includeZero)
  return !Array.isArray(value) || value.length > 0
}

export function withContext(
  value: unknown,
  context: unknown,
  data: object,
  block = nothing,
  inverse = nothing,
): string {
  return isEmpty(value) ? inverse(context) : block(value, data, [value])
}

export function each(
  items: unknown,
  context: unknown,
  data: object,
  block = nothing,
  inverse = nothing,
): string {
  const entries = entriesOf(items)
  if (entries.length === 0) return inverse(context)
  let text = ''
  entries.forEach(([key, item], index) => {
    const position = { key, index, first: index === 0, last: index === entries.length - 1 }
    text += block(item, { ...data, _parent: data, ...position }, [item, key])
  })
  return text
}

function entriesOf(items: unknown): [string | number, unknown][] {
  if (typeof items !== 'object' || items === null) return []
  return Symbol.iterator in items ? [...[...(items as Iterable<unknown>)].entries()] : Object.entries(items)
}

/** A block named after a value: a test, a loop or a change of context, by what the value is. */
export function section(
  value: unknown,
  context: unknown,
  data: object,
  block = nothing,
  inverse = nothing,
): string {
  if (value === true) return block(context)
  if (value === false || value === undefined || value === null) return inverse(context)
  return Array.isArray(value) ? each(value, context, data, block, inverse) : block(value)
}
