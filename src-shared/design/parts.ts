// The parts of a design, one by one, for what treats all kinds alike.
import type { Diagnostic } from '../diagnostics/diagnostic'
import { sortBy } from '../util/collections'
import { DESIGN_LISTS, type Design, type DesignedField, type DesignList } from './design'

type KeysOf<Union> = Union extends unknown ? keyof Union : never
type ValueOf<Union, Key> = Union extends unknown ? (Key extends keyof Union ? Union[Key] : never) : never
type AnyKind = Design[DesignList][number] | DesignedField | Omit<Design, DesignList>

export type Setting = Exclude<KeysOf<AnyKind>, 'members' | 'origin'>

/** The cluster, an element, a type, or a member of one. It has the settings of its kind. */
export type Item = { readonly [Key in Setting]?: ValueOf<AnyKind, Key> } & {
  readonly origin?: number
  readonly name: string
  readonly code: string
  readonly members?: readonly Item[]
}

/** Keys and indexes from the design inwards, as in `['commands', 0, 'members', 1, 'type']`. */
export type DesignPath = (string | number)[]

export interface DesignProblem extends Diagnostic {
  /** Leads to a setting, to a part, or, if it is empty, nowhere in the design. */
  readonly path: DesignPath
}

export const withoutPath = ({
  file,
  line,
  column,
  severity,
  code,
  message,
  hint,
}: DesignProblem): Diagnostic => ({
  file,
  line,
  column,
  severity,
  code,
  message,
  hint,
})

const KINDS = {
  features: 'feature',
  attributes: 'attribute',
  commands: 'command',
  events: 'event',
  enums: 'enum',
  bitmaps: 'bitmap',
  structs: 'struct',
} as const

export interface Part {
  readonly kind: (typeof KINDS)[DesignList] | 'cluster' | 'field' | 'item' | 'bitmap field'
  readonly item: Item
  readonly path: DesignPath
  readonly parent?: Part
}

/** What is new is written after the rest. */
export const inFileOrder = <Some extends { origin?: number }>(items: readonly Some[]): Some[] =>
  sortBy(items, ({ origin }) => origin ?? Infinity)

/** Each list is in the order that it has, or will have, in the file. */
export function partsOf(design: Design): Part[] {
  const within = (items: readonly Item[], kind: Part['kind'], path: DesignPath, parent?: Part): Part[] =>
    inFileOrder(items).flatMap((item) => {
      const part = { kind, item, path: [...path, items.indexOf(item)], parent }
      const inner = kind === 'enum' ? 'item' : kind === 'bitmap' ? 'bitmap field' : 'field'
      return [part, ...within(item.members ?? [], inner, [...part.path, 'members'], part)]
    })
  return [
    { kind: 'cluster', item: design, path: [] },
    ...DESIGN_LISTS.flatMap((list) => within(design[list], KINDS[list], [list])),
  ]
}

/** Finds what an item was when it was read. */
export function earlierIn(before: Design | undefined): (item: { origin?: number }) => Item | undefined {
  const items = new Map((before ? partsOf(before) : []).map(({ item }) => [item.origin, item]))
  return ({ origin }) => items.get(origin)
}

export function titleOf({ kind, item, path, parent }: Part): string {
  const noun = kind === 'bitmap field' ? 'field' : kind
  if (kind === 'cluster' && !item.name) return 'the cluster'
  return `${noun} ${item.name || Number(path.at(-1)) + 1}${parent ? ` of ${titleOf(parent)}` : ''}`
}
