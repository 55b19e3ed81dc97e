// A design while it is edited. Its parts are plain rows, which the columns describe.
import type { DesignChoices, TypeChoice } from '#shared/design/choices'
import type { Design, DesignList } from '#shared/design/design'
import { uniqueBy } from '#shared/util/collections'

export type DesignRow = Record<string, unknown>

export type DesignDraft = Omit<Design, DesignList> & Record<DesignList, DesignRow[]>

export const textOf = (row: DesignRow, key: string): string => (typeof row[key] === 'string' ? row[key] : '')
export const membersOf = (row: DesignRow): DesignRow[] => (row.members ?? []) as DesignRow[]

export function draftOf(design: Design | undefined): DesignDraft {
  const head = { name: '', code: '', vendor: '', description: '', revision: '', isExtension: false }
  const lists = {
    features: [],
    attributes: [],
    commands: [],
    events: [],
    enums: [],
    bitmaps: [],
    structs: [],
  }
  return JSON.parse(JSON.stringify({ ...head, ...lists, ...design })) as DesignDraft
}

export function extendedBy({ isExtension, code }: DesignDraft, { clusters }: DesignChoices) {
  return isExtension && code ? clusters.find((it) => Number(it.code) === Number(code)) : undefined
}

/** The server fills in what the rows leave out. */
export function designOf(draft: DesignDraft, choices: DesignChoices): Design {
  const name = extendedBy(draft, choices)?.name ?? draft.name
  return JSON.parse(JSON.stringify({ ...draft, name })) as Design
}

/** What the rows of a draft can refer to. */
export interface DraftChoices {
  readonly isZigbee: boolean
  readonly ownTypes: readonly TypeChoice[]
  readonly sharedTypes: readonly TypeChoice[]
  readonly features: readonly { name: string; abbreviation: string }[]
  readonly responses: readonly string[]
}

const named = (rows: readonly DesignRow[]) => rows.filter((it) => textOf(it, 'name') !== '')

export const abbreviationOf = (feature: DesignRow): string =>
  textOf(feature, 'abbreviation') ||
  textOf(feature, 'name')
    .replace(/[^A-Za-z\d]/g, '')
    .toUpperCase()

export function choicesFor(draft: DesignDraft, choices: DesignChoices): DraftChoices {
  const extended = extendedBy(draft, choices)
  const designed = (['enum', 'bitmap', 'struct'] as const).flatMap((kind) =>
    named(draft[`${kind}s`]).map((type) => ({
      name: textOf(type, 'name'),
      kind,
      members: named(membersOf(type)).map((it) => ({ name: textOf(it, 'name'), code: textOf(it, 'code') })),
    })),
  )
  return {
    isZigbee: choices.isZigbee,
    ownTypes: uniqueBy([...designed, ...(extended?.types ?? [])], ({ name }) => name),
    sharedTypes: choices.sharedTypes,
    features:
      extended?.features ??
      named(draft.features).map((it) => ({ name: textOf(it, 'name'), abbreviation: abbreviationOf(it) })),
    responses: named(draft.commands.filter((it) => it.isResponse)).map((it) => textOf(it, 'name')),
  }
}

export function typeOf(row: DesignRow, { ownTypes, sharedTypes }: DraftChoices): TypeChoice | undefined {
  const name = textOf(row, 'type')
  return (
    ownTypes.find((it) => it.name === name) ??
    sharedTypes.find((it) => it.name.toLowerCase() === name.toLowerCase())
  )
}
