// What the designer shows of each kind of part.
import type { DesignList } from '#shared/design/design'
import type { Setting } from '#shared/design/parts'
import type { AccessOperation } from '#shared/design/privileges'
import { capitalized } from '../common/text'
import { defaults, priorities, privileges, responses, types, widths, type Choices } from './choice-lists'
import { typeOf, type DesignRow, type DraftChoices } from './draft'

export interface Column {
  readonly key: Setting
  readonly title: string
  readonly size: 'short' | 'medium' | 'long' | 'flag'
  /** What an empty box stands for. */
  readonly hint?: string
  readonly choices?: Choices
  readonly startsLine?: boolean
  /** Where it does not, the column shows only if it has a value. `parent` is the row that this one is a member of. */
  readonly applies?: (row: DesignRow, scope: DraftChoices, parent?: DesignRow) => boolean
}

export interface Section {
  readonly noun: string
  readonly columns: readonly Column[]
  readonly members?: Section
}

const flag = (key: Setting, title: string, applies?: Column['applies']): Column => ({
  key,
  title,
  size: 'flag',
  applies,
})
const inMatter =
  (applies?: Column['applies']): Column['applies'] =>
  (row, scope, parent) =>
    !scope.isZigbee && (applies?.(row, scope, parent) ?? true)
const inZigbee: Column['applies'] = (_, { isZigbee }) => isZigbee
const isWritable = (row: DesignRow) => row.isWritable === true
const isRequest = (row: DesignRow) => !row.isResponse
const isNumber = (row: DesignRow, scope: DraftChoices) => !row.isList && typeOf(row, scope)?.kind === 'number'

const privilege = (operation: AccessOperation, applies?: Column['applies']): Column => ({
  key: `${operation}Privilege`,
  title: `${capitalized(operation)} privilege`,
  size: 'medium',
  choices: privileges(operation),
  applies: inMatter(applies),
})

const NAME: Column = { key: 'name', title: 'Name', size: 'long' }
const numbered = (title: string, size: Column['size'] = 'short'): Column[] => [
  NAME,
  { key: 'code', title, size, hint: 'next' },
]
/** Its ID can have a vendor in it. */
const ELEMENT = numbered('ID', 'medium')
const TYPED: Column[] = [
  { key: 'type', title: 'Type', size: 'long', choices: types },
  flag('isList', 'List'),
  flag('isNullable', 'Nullable', inMatter()),
]
const LIMITS: Column[] = [
  { key: 'min', title: 'Min', size: 'short', applies: isNumber },
  { key: 'max', title: 'Max', size: 'short', applies: isNumber },
  {
    key: 'length',
    title: 'Max length',
    size: 'short',
    applies: (row, scope) => row.isList === true || typeOf(row, scope)?.kind === 'string',
  },
]
const CONFORMANCE: Column = { key: 'conformance', title: 'Conformance', size: 'long', applies: inMatter() }
const OPTIONAL_IN_ZIGBEE = flag('isOptional', 'Optional', inZigbee)

const FIELD = [...numbered('ID'), ...TYPED, flag('isOptional', 'Optional'), ...LIMITS]
const fields = (isScoped: Column['applies'] = () => false): Section => ({
  noun: 'field',
  columns: [...FIELD, flag('isFabricSensitive', 'Fabric-sensitive', inMatter(isScoped))],
})

const constants = (noun: 'enum' | 'bitmap', members: Section): Section => ({
  noun,
  columns: [NAME, { key: 'type', title: 'Width', size: 'medium', choices: widths(noun) }],
  members,
})

export const SECTIONS: Record<DesignList, Section> = {
  attributes: {
    noun: 'attribute',
    columns: [
      ...ELEMENT,
      ...TYPED,
      {
        key: 'default',
        title: 'Default',
        size: 'medium',
        choices: defaults,
        applies: (row, scope) => !row.isList && typeOf(row, scope)?.kind !== 'struct',
      },
      ...LIMITS,
      { ...CONFORMANCE, startsLine: true },
      OPTIONAL_IN_ZIGBEE,
      privilege('read'),
      flag('isWritable', 'Writable'),
      privilege('write', isWritable),
      flag('isTimed', 'Timed write', inMatter(isWritable)),
    ],
  },
  commands: {
    noun: 'command',
    columns: [
      ...ELEMENT,
      flag('isResponse', 'Is a response'),
      { key: 'response', title: 'Response', size: 'long', choices: responses, applies: isRequest },
      { ...CONFORMANCE, startsLine: true },
      OPTIONAL_IN_ZIGBEE,
      privilege('invoke', isRequest),
      flag('isTimed', 'Timed', inMatter(isRequest)),
      flag('isFabricScoped', 'Fabric-scoped', inMatter(isRequest)),
    ],
    members: fields(),
  },
  events: {
    noun: 'event',
    columns: [
      ...ELEMENT,
      { key: 'priority', title: 'Priority', size: 'medium', choices: priorities },
      CONFORMANCE,
      privilege('read'),
      OPTIONAL_IN_ZIGBEE,
      flag('isFabricSensitive', 'Fabric-sensitive', inMatter()),
    ],
    members: fields(),
  },
  enums: constants('enum', { noun: 'item', columns: numbered('Value') }),
  bitmaps: constants('bitmap', { noun: 'field', columns: numbered('Mask') }),
  structs: {
    noun: 'struct',
    columns: [NAME, flag('isFabricScoped', 'Fabric-scoped', inMatter())],
    members: fields((_row, _scope, parent) => parent?.isFabricScoped === true),
  },
  features: {
    noun: 'feature',
    columns: [...numbered('Bit'), { key: 'abbreviation', title: 'Code', size: 'short' }, CONFORMANCE],
  },
}

export function shownColumns(
  { columns }: Section,
  row: DesignRow,
  scope: DraftChoices,
  parent?: DesignRow,
): Column[] {
  return columns.filter((column) => {
    // In Matter, the conformance says whether an element is optional.
    const hasValue = column !== OPTIONAL_IN_ZIGBEE && Boolean(row[column.key])
    return hasValue || (column.applies?.(row, scope, parent) ?? true)
  })
}
