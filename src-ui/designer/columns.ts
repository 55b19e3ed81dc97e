// What the designer shows of each kind of element.
import type { DesignList } from '../../src-shared/design/design'

export type Row = Record<string, unknown>

export interface Column {
  readonly key: string
  readonly title: string
  readonly kind: 'name' | 'short' | 'type' | 'flag'
  /** What an empty box stands for. */
  readonly hint?: string
}

export interface Section {
  readonly noun: string
  readonly columns: readonly Column[]
  readonly members?: Section
}

const column = (key: string, title: string, kind: Column['kind'], hint?: string): Column => ({
  key,
  title,
  kind,
  hint,
})
const NAME = column('name', 'Name', 'name')
const numbered = (title: string) => [NAME, column('code', title, 'short', 'next')]
const OPTIONAL = column('isOptional', 'Optional', 'flag')
const TYPED = [
  ...numbered('ID'),
  column('type', 'Type', 'type'),
  column('isList', 'List', 'flag'),
  column('isNullable', 'Nullable', 'flag'),
  OPTIONAL,
]
const LIMITS = [
  column('min', 'Least', 'short'),
  column('max', 'Greatest', 'short'),
  column('length', 'Length', 'short'),
]
const fields: Section = { noun: 'field', columns: [...TYPED, ...LIMITS] }

export const SECTIONS: Record<DesignList, Section> = {
  attributes: {
    noun: 'attribute',
    columns: [
      ...TYPED,
      column('isWritable', 'Writable', 'flag'),
      column('default', 'Default', 'short'),
      ...LIMITS,
    ],
  },
  commands: {
    noun: 'command',
    columns: [
      ...numbered('ID'),
      column('isResponse', 'Is a response', 'flag'),
      column('response', 'Answered by', 'name', 'a status'),
      OPTIONAL,
      column('isTimed', 'Timed', 'flag'),
    ],
    members: fields,
  },
  events: {
    noun: 'event',
    columns: [...numbered('ID'), column('priority', 'Priority', 'short', 'info'), OPTIONAL],
    members: fields,
  },
  enums: {
    noun: 'enum',
    columns: [NAME, column('type', 'Width', 'type', 'enum8')],
    members: { noun: 'item', columns: numbered('Value') },
  },
  bitmaps: {
    noun: 'bitmap',
    columns: [NAME, column('type', 'Width', 'type', 'bitmap8')],
    members: { noun: 'field', columns: numbered('Mask') },
  },
  structs: { noun: 'struct', columns: [NAME], members: fields },
  features: { noun: 'feature', columns: [...numbered('Bit'), column('abbreviation', 'Short name', 'short')] },
}
