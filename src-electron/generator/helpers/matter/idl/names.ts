// Makes IDL identifiers of the data model's names. A definition and its uses always get the same one.
import type { Place } from '#shared/diagnostics/diagnostic'
import { IDL_FIELD_QUALITIES } from '#shared/idl-keywords'
import type { DataModel, NamedType } from '#shared/model/model'
import { isRecord } from '#shared/util/collections'
import { derived, getOrCreate, remembered } from '#shared/util/memo'
import { matterCamelCase, snakeCase } from '#electron/generator/casing'
import type { Call } from '#electron/generator/engine/call'
import { inexpressible, subjectOf } from './limits'

export interface IdlName {
  readonly text: string
  /** Whether the SDK's parser would refuse what the usual casing gives. */
  readonly isAltered: boolean
}

/** A name of which casing leaves nothing is spelled by its code points, which keeps it apart from others. */
const codePoints = (name: string) =>
  `_${Array.from(name, (it) => `u${it.codePointAt(0)?.toString(16)}`).join('')}`

function style(inCase: (name: string) => string, keywords: readonly string[] = [], prefix = '') {
  const altered = (name: string, cased: string) => {
    if (cased === '') return codePoints(name)
    if (prefix === '' && /^\d/.test(cased)) return `_${cased}`
    return keywords.includes(cased.toLowerCase()) ? `${cased}_` : cased
  }
  return remembered((name): IdlName => {
    const usual = inCase(name)
    const text = altered(name, usual)
    return { text: prefix + text, isAltered: text !== usual }
  })
}

const upper = (name: string) => matterCamelCase(name, false)
const withAcronyms = (name: string) => matterCamelCase(name, false, true)
const TYPE_KEYWORDS = [...IDL_FIELD_QUALITIES, 'access']

export const STYLES = {
  cluster: style(upper),
  command: style(upper, ['access']),
  /** The struct of a command's arguments, or of a response's. */
  payload: style(upper),
  event: style(withAcronyms),
  field: style((name) => matterCamelCase(name, true)),
  item: style(withAcronyms, [], 'k'),
  deviceType: style((name) => snakeCase(name).replace(/\W/g, '')),
}

const constantsName = style(withAcronyms, TYPE_KEYWORDS)

/** For structs and basic types, whose case stays as it is. */
export const plainTypeName = style((name) => (/\W/.test(name) ? withAcronyms(name) : name), TYPE_KEYWORDS)

const ownName = ({ kind, name }: NamedType) => (kind === 'struct' ? plainTypeName : constantsName)(name)
const isGlobal = ({ clusterCodes }: NamedType) => clusterCodes.length === 0

const globalKinds = derived(
  ({ types }: DataModel) =>
    new Map(
      types.named
        .filter(isGlobal)
        .reverse()
        .map((it) => [ownName(it).text, it.kind]),
    ),
)

/** Global enums, bitmaps and structs share one set of names. The first to have a name keeps it. */
export const typeName = derived((type: NamedType, model: DataModel): IdlName => {
  const own = ownName(type)
  const isTaken = isGlobal(type) && globalKinds(model).get(own.text) !== type.kind
  return isTaken ? { text: `${own.text}_${type.kind}`, isAltered: true } : own
})

/** For each kind of name in a block, the first name to get each identifier. */
const firstNames = derived<object, [], Map<string, Map<string, string>>>(() => new Map())
const noNames = () => new Map<string, string>()

/** Gives the identifier. Where it is defined, it warns if that had to be altered or is another's too. */
export function declared(call: Call, kind: string, name: string, spelling: IdlName, at?: Place): string {
  const { text, isAltered } = spelling
  const { parent } = call.scope
  const names = isRecord(parent) ? getOrCreate(firstNames(parent), kind, noNames) : undefined
  const first = names?.get(text) ?? name
  names?.set(text, first)
  if ((isAltered || first !== name) && (at ?? subjectOf(call))) {
    if (isAltered) inexpressible(call, `the name "${name}"`, `it is written ${text}`, { at })
    else
      inexpressible(call, `the difference between "${first}" and "${name}"`, `both are written ${text}`, {
        at,
        hint: 'rename one of them',
      })
  }
  return text
}
