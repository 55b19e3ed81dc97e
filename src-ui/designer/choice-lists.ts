// The choices of each column that has a list of them.
import type { TypeChoice } from '#shared/design/choices'
import { privilegesFor, USUAL_PRIVILEGES, type AccessOperation } from '#shared/design/privileges'
import { IDL_PRIORITIES } from '#shared/idl-keywords'
import { parseBoolean, parseInteger } from '#shared/values/numbers'
import { capitalized } from '../common/text'
import { abbreviationOf, textOf, typeOf, type DesignRow, type DraftChoices } from './draft'

export interface Choice {
  readonly value: string
  readonly label: string
  readonly group?: string
  /** Whether another spelling of a value means this choice. */
  readonly means?: (value: string) => boolean
}

export type Choices = (row: DesignRow, scope: DraftChoices) => readonly Choice[] | undefined

/** The usual one stands for a value that is left out. */
function withUsual(values: readonly string[], usual: string, label = capitalized): Choice[] {
  return values.map((it) => ({ value: it, label: label(it), means: (value) => it === usual && value === '' }))
}

export const priorities: Choices = () => withUsual(IDL_PRIORITIES.toReversed(), 'info')

export const privileges =
  (operation: AccessOperation): Choices =>
  () =>
    privilegesFor(operation).map((it) => ({
      value: it === USUAL_PRIVILEGES[operation] ? '' : it,
      label: capitalized(it),
      means: (value) => value === it,
    }))

export const widths =
  (kind: 'enum' | 'bitmap'): Choices =>
  (_, { sharedTypes }) => {
    const names = sharedTypes.map(({ name }) => name).filter((it) => new RegExp(`^${kind}\\d+$`).test(it))
    return withUsual(names, `${kind}8`, (it) => `${it.slice(kind.length)} bits`)
  }

export const types: Choices = (_, { ownTypes, sharedTypes }) => {
  const inGroup = (group: string) => (it: TypeChoice) => ({ value: it.name, label: it.name, group })
  const isBasic = ({ kind }: TypeChoice) => ['number', 'boolean', 'string'].includes(kind)
  const others = sharedTypes.filter(({ name }) => !ownTypes.some((it) => it.name === name))
  return [
    { value: '', label: 'Choose…' },
    ...ownTypes.map(inGroup("The cluster's types")),
    ...others.filter(isBasic).map(inGroup('Basic types')),
    ...others.filter((it) => !isBasic(it)).map(inGroup('Global types')),
  ]
}

export const responses: Choices = (_, scope) => [
  { value: '', label: 'Status only' },
  ...scope.responses.map((it) => ({ value: it, label: it })),
]

export const defaults: Choices = (row, scope) => {
  const type = typeOf(row, scope)
  const none = { value: '', label: row.isNullable ? 'Null' : 'None' }
  if (type?.kind === 'boolean')
    return [
      none,
      ...[false, true].map((it) => ({
        value: String(Number(it)),
        label: capitalized(String(it)),
        means: (value: string) => parseBoolean(value) === it || parseInteger(value) === BigInt(it),
      })),
    ]
  if (type?.kind !== 'enum' || type.members.length === 0) return undefined
  return [
    none,
    ...type.members.map(({ name, code }) => ({
      value: name,
      label: name,
      means: (value: string) => code !== '' && parseInteger(value) === parseInteger(code),
    })),
  ]
}

/** The common rules. Any other can be typed. */
export function conformances(row: DesignRow, { features }: DraftChoices, isFeature: boolean): Choice[] {
  const others = features.filter(({ abbreviation }) => !isFeature || abbreviation !== abbreviationOf(row))
  const groups = [
    { value: 'O.a', label: 'Exactly one of group a' },
    { value: 'O.a+', label: 'At least one of group a' },
  ]
  return [
    { value: 'M', label: 'Mandatory' },
    { value: 'O', label: 'Optional' },
    ...(isFeature ? groups : []),
    ...others.flatMap(({ name, abbreviation: code }) =>
      [
        { value: code, label: `Mandatory with ${name}` },
        { value: `[${code}]`, label: `Optional with ${name}` },
        { value: `${code}, O`, label: `Mandatory with ${name}, else optional` },
        { value: `!${code}`, label: `Mandatory without ${name}` },
      ].map((it) => ({ ...it, group: name })),
    ),
  ]
}

export function chosenIn(choices: readonly Choice[], row: DesignRow, key: string): string {
  const value = textOf(row, key)
  return (choices.find((it) => it.value === value) ?? choices.find((it) => it.means?.(value)))?.value ?? value
}
