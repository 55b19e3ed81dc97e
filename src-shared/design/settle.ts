// Turns a design as it was typed into the values that its XML will have.
import { hasUnconditionalMandatoryRule } from '../conformance/conformance'
import type { DataModel } from '../model/model'
import { looseName } from '../util/suggest'
import { hex, parseInteger, parseSmallInteger } from '../values/numbers'
import { typeChoice, type TypeChoice } from './choices'
import { termsOf } from './conformance-terms'
import { parseConformance } from './conformance-text'
import { DESIGN_LISTS, type Design } from './design'
import { withFabricIndexes } from './fabric-index'
import { numbered } from './numbering'
import { earlierIn, type Item } from './parts'

type Attribute = Design['attributes'][number]

/** The design's own type of that name, or else the data model's. */
export function typeNamed(name: string, design: Design, model: DataModel): TypeChoice | undefined {
  for (const kind of ['enum', 'bitmap', 'struct'] as const) {
    const own = design[`${kind}s`].find((it) => it.name === name)
    if (own) return { name, kind, members: own.members }
  }
  const type = model.types.resolve(name, [parseSmallInteger(design.code) ?? -1])
  return type ? typeChoice(type) : undefined
}

/** Gives each part the settings of the file that the design leaves out. */
function withKept(design: Design, before: Design | undefined): Design {
  const earlier = earlierIn(before)
  const kept = (item: Item): object => ({
    ...earlier(item),
    ...Object.fromEntries(Object.entries<unknown>(item).filter(([, value]) => value !== undefined)),
    ...(item.members && { members: item.members.map(kept) }),
  })
  return { ...design, ...Object.fromEntries(DESIGN_LISTS.map((list) => [list, design[list].map(kept)])) }
}

/** ZAP and the SDK's tools take only decimal and hexadecimal numbers, and have no word for null. */
function storedDefault({ default: text, isNullable }: Attribute, type: TypeChoice | undefined): string {
  if (!type || type.kind === 'string') return text
  if (isNullable && text.trim().toLowerCase() === 'null') return ''
  const number = parseInteger(text)
  if (number !== undefined) return /^-?(0x[\dA-Fa-f]+|0|[1-9]\d*)$/.test(text) ? text : String(number)
  let value = 0n
  for (const name of type.kind === 'bitmap' ? text.split(/[|,]/) : [text]) {
    const member = type.members.find((it) => looseName(it.name) === looseName(name))
    const bits = name.trim() === '' ? undefined : parseInteger(member?.code ?? '')
    if (bits === undefined) return text
    value |= bits
  }
  return type.kind === 'bitmap' ? hex(value, 2) : String(value)
}

export function settled(given: Design, before: Design | undefined, model: DataModel): Design {
  const design = withFabricIndexes(numbered(withKept(given, before), before, model), before, model)
  const [earlier, terms] = [earlierIn(before), termsOf(design, model)]
  // Templates go by `optional`, so it follows the rule.
  const conforming = <Some extends Item>(item: Some): Some => {
    const isNew = item.conformance && item.conformance !== earlier(item)?.conformance
    const rule = isNew ? parseConformance(item.conformance ?? '', terms) : undefined
    return rule ? { ...item, isOptional: !hasUnconditionalMandatoryRule(rule) } : item
  }
  const withDefault = (it: Attribute) => {
    const [stored, old] = [storedDefault(it, typeNamed(it.type, design, model)), earlier(it)?.default]
    const isSameNumber = it.default === old && parseInteger(old) !== undefined
    return isSameNumber ? it : { ...it, default: stored }
  }
  return {
    ...design,
    attributes: design.attributes.map(conforming).map(withDefault),
    commands: design.commands.map(conforming),
    events: design.events.map(conforming),
  }
}
