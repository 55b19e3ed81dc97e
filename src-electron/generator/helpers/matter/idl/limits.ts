// Says where the data model or the configuration has something that IDL cannot express.
import type { Place } from '#shared/diagnostics/diagnostic'
import type { Overrides } from '#shared/diagnostics/report'
import type { Constant } from '#shared/model/declarations'
import type { Field, ModelElement } from '#shared/model/model'
import { isRecord } from '#shared/util/collections'
import type { Call } from '#electron/generator/engine/call'

const KINDS = ['attribute', 'command', 'event', 'cluster', 'enum', 'bitmap', 'struct'] as const

function elementWithId({ view }: Call, id: unknown): ModelElement | undefined {
  for (const kind of id === undefined ? [] : KINDS) {
    const element = view.element(id, kind)
    if (element) return element
  }
  return undefined
}

/** What the enclosing block is about. A field or an item has no ID, so it is found by its position. */
export function subjectOf(call: Call): ModelElement | Field | Constant | undefined {
  const { id, parent, index, name } = call.scope
  if (id !== undefined || !isRecord(parent)) return elementWithId(call, id)
  const owner = elementWithId(call, parent.id)
  if (!owner) return undefined
  const member = ('fields' in owner ? owner.fields : 'constants' in owner ? owner.constants : [])[
    Number(index)
  ]
  return member?.name === name ? member : undefined
}

export function inexpressible(
  call: Call,
  what: string,
  outcome: string,
  { at, ...overrides }: Overrides & { at?: Place } = {},
): void {
  const place = at ?? subjectOf(call) ?? call.site
  call.generation.report.add('inexpressible-in-idl', place, { what, outcome }, overrides)
}

/** No other number can stand for an ID, so one that does not fit is an error. */
export function checkedId(call: Call, id: number, what: string, at?: () => Place | undefined): number {
  if (id < 0 || id > 0xffffffff)
    inexpressible(call, `${id} as ${what}`, 'nothing is written', { severity: 'error', at: at?.() })
  return id
}
