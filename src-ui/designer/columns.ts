// What the designer shows of each kind of part.
import type { DesignList } from '../../src-shared/design/design'
import type { Setting } from '../../src-shared/design/parts'
import type { AccessOperation } from '../../src-shared/design/privileges'
import { capitalized } from '../common/text'
import { defaults, priorities, privileges, responses, types, widths, type Choices } from './choice-lists'
import { typeOf, type Row, type Scope } from './draft'

export interface Column {
  readonly key: Setting
  readonly title: string
  readonly size: 'short' | 'medium' | 'long' | 'flag'
  /** What an empty box stands for. */
  readonly hint?: string
  readonly choices?: Choices
  /** Where it does not, the column shows only if it has a value. `parent` is the row that this one is a member of. */
  readonly applies?: (row: Row, scope: Scope, parent?: Row) => boolean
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
const isWritable = (row: Row) => row.isWritable === true
const isRequest = (row: Row) => !row.isResponse
const isNumber = (row: Row, scope: Scope) => !row.isList && typeOf(row, scope)?.kind === 'number'

const privilege = (operation: AccessOperation, applies?: Column['applies']): Column => ({
  key: `${operation}Privilege`,
  title: `${capitalized(operation)} privilege`,
  size: 'medium',
  choices: privileges(operation),
  applies: inMatter(applies),
})

const NAME: Column = { key: 'name', title: 'Name', size: 'long' }
const numbered = (title: string): Column[] => [NAME, { key: 'code', title, size: 'short', hint: 'next' }]
const TYPED: Column[] = [...numbered('ID'), { key: 'type', title: 'Type', size: 'long', choices: types }]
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
const [LIST, NULLABLE] = [flag('isList', 'List'), flag('isNullable', 'Nullable', inMatter())]
const OPTIONAL_IN_ZIGBEE = flag('isOptional', 'Optional', inZigbee)

const FIELD = [...TYPED, ...LIMITS, LIST, NULLABLE, flag('isOptional', 'Optional')]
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
      ...TYPED,
      {
        key: 'default',
        title: 'Default',
        size: 'medium',
        choices: defaults,
        applies: (row, scope) => !row.isList && typeOf(row, scope)?.kind !== 'struct',
      },
      ...LIMITS,
      CONFORMANCE,
      privilege('read'),
      privilege('write', isWritable),
      LIST,
      NULLABLE,
      OPTIONAL_IN_ZIGBEE,
      flag('isWritable', 'Writable'),
      flag('isTimed', 'Timed write', inMatter(isWritable)),
    ],
  },
  commands: {
    noun: 'command',
    columns: [
      ...numbered('ID'),
      { key: 'response', title: 'Response', size: 'long', choices: responses, applies: isRequest },
      CONFORMANCE,
      privilege('invoke', isRequest),
      flag('isResponse', 'Is a response'),
      OPTIONAL_IN_ZIGBEE,
      flag('isTimed', 'Timed', inMatter(isRequest)),
      flag('isFabricScoped', 'Fabric-scoped', inMatter(isRequest)),
    ],
    members: fields(),
  },
  events: {
    noun: 'event',
    columns: [
      ...numbered('ID'),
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

export function shownColumns({ columns }: Section, row: Row, scope: Scope, parent?: Row): Column[] {
  return columns.filter((column) => {
    // In Matter, the conformance says whether an element is optional.
    const hasValue = column !== OPTIONAL_IN_ZIGBEE && Boolean(row[column.key])
    return hasValue || (column.applies?.(row, scope, parent) ?? true)
  })
}
