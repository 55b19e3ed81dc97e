// What can be wrong with one element of a linked model.
import type { Location } from '../diagnostics/diagnostic'
import type { Report } from '../diagnostics/report'
import { didYouMean } from '../util/suggest'
import { listOf } from '../util/words'
import { hex } from '../values/numbers'
import { parseValue, rangeProblem, type Value } from '../values/parse-value'
import { longestString, nullBits, shapeOf, type Typed } from '../values/shape'
import { describe, isForcedExternal } from './lookup'
import type { Attribute, Cluster, ClusterElement, DataModel, Duplicate, Field, NamedType } from './model'

function clustersOf(model: DataModel, code: number): readonly Cluster[] {
  return model.clustersByCode.get(code) ?? []
}

export function reportDuplicate({ kept, dropped }: Duplicate, report: Report): void {
  const shared = { kind: kept.kind, id: hex(kept.code, 4) }
  report.add('duplicate-id', kept, {
    ...shared,
    name: kept.name,
    other: dropped.name,
    outcome: 'this one is used',
  })
  report.add('duplicate-id', dropped, {
    ...shared,
    name: dropped.name,
    other: kept.name,
    outcome:
      kept.kind === 'cluster' || kept.pack === dropped.pack
        ? 'this one is left out'
        : 'this one cannot be enabled',
  })
}

export function checkElement(model: DataModel, element: ClusterElement, report: Report): void {
  const clusters = element.cluster ? [element.cluster] : []
  if (element.kind === 'attribute') {
    checkTypeUse(model, element, () => describe(element), clusters, report)
    checkAttribute(model, element, report)
  } else {
    checkFields(model, element.fields, describe(element), clusters, report)
  }
  if (element.kind === 'command' && element.responseName !== null && element.response === null) {
    report.add('unknown-response', element, { command: element.name, response: element.responseName })
  }
  for (const { role } of element.access) {
    if (role !== null && !element.pack.declarations.accessTerms.some(({ name }) => name === role)) {
      report.add('ignored-privilege', element, { role, owner: describe(element) })
    }
  }
}

/** Zigbee has no nullable attributes: any may hold the pattern for "no value", which is outside its range. */
function isNonValue({ category }: DataModel, attribute: Attribute, value: Value): boolean {
  const shape = shapeOf(attribute)
  return category !== 'matter' && 'size' in shape && 'bits' in value && value.bits === nullBits(shape)
}

function checkAttribute(model: DataModel, attribute: Attribute, report: Report): void {
  // Lengths and defaults in the XML have no effect on what the SDK serves from code.
  if (isForcedExternal(model, attribute.cluster, attribute)) return
  const shape = shapeOf(attribute)
  if (shape.kind === 'string' && shape.maxLength > longestString(shape.prefixSize)) {
    report.add('string-too-long', attribute, {
      owner: describe(attribute),
      type: attribute.typeName,
      length: shape.maxLength,
      limit: longestString(shape.prefixSize),
    })
  }
  if (attribute.defaultValue === null) return
  const value = parseValue(attribute, attribute.defaultValue)
  const problem =
    value.kind === 'invalid'
      ? value.problem
      : isNonValue(model, attribute, value)
        ? undefined
        : rangeProblem(attribute, value)
  if (problem) report.add('invalid-xml-default', attribute, { owner: describe(attribute), problem })
}

export function checkType(model: DataModel, type: NamedType, report: Report): void {
  if (type.kind === 'struct') {
    const clusters = type.clusterCodes.flatMap((code) => clustersOf(model, code))
    checkFields(model, type.fields, describe(type), clusters, report)
  } else if (type.size === null && (type.pack.isCustom || !/^(enum|bitmap)\d+$/i.test(type.baseName))) {
    // The Zigbee SDK has enums of a width that it declares no basic type for.
    report.tolerate('unknown-type', type, { owner: describe(type), type: type.baseName })
  }
}

function checkFields(
  model: DataModel,
  fields: readonly Field[],
  owner: string,
  clusters: readonly Cluster[],
  report: Report,
): void {
  for (const field of fields) {
    const name = () => `field ${field.name} of ${owner}`
    checkTypeUse(model, field, name, clusters, report)
    // An id that another field has is a slip that cannot have been meant.
    if (field.ignoredId !== null && !fields.some(({ id }) => id === field.ignoredId)) {
      report.add('ignored-field-id', field, { field: name(), id: field.ignoredId, used: field.id })
    }
  }
  // Fields are in the order of their IDs, so twins are neighbours.
  fields.forEach((field, index) => {
    const other = [fields[index - 1], fields[index + 1]].find((it) => it?.id === field.id)?.name
    if (other === undefined) return
    const values = {
      kind: 'field',
      name: field.name,
      id: field.id,
      other,
      outcome: `${owner} cannot be encoded`,
    }
    report.add('duplicate-id', field, values, { severity: 'error' })
  })
}

function checkTypeUse(
  model: DataModel,
  user: Typed & Location,
  owner: () => string,
  clusters: readonly Cluster[],
  report: Report,
): void {
  const { type, typeName } = user
  if (type === null) {
    const known = [...model.types.atomics, ...model.types.named].map(({ name }) => name)
    if (typeName === '') return
    report.tolerate(
      'unknown-type',
      user,
      { owner: owner(), type: typeName },
      { hint: didYouMean(typeName, known) },
    )
    return
  }
  if (type.kind === 'atomic' || type.clusterCodes.length === 0) return
  for (const cluster of clusters) {
    if (model.types.withName(typeName).some(({ clusterCodes }) => clusterCodes.includes(cluster.code)))
      continue
    const owners = type.clusterCodes.map((code) => clustersOf(model, code)[0]?.name ?? hex(code, 4))
    report.add('foreign-type', user, {
      cluster: cluster.name,
      code: hex(cluster.code, 4),
      kind: type.kind,
      type: typeName,
      owners: listOf(owners, 'and'),
    })
  }
}
