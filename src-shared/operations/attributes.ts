import type { AttributeEntry } from '../configuration/configuration'
import { attributeEntryFor } from '../configuration/entries'
import { isForcedExternal, keepsDefault } from '../model/lookup'
import type { Attribute } from '../model/model'
import { asSpecified } from '../specification/defaults'
import { didYouMean } from '../util/suggest'
import { defaultProblem, parseDefault } from '../values/defaults'
import { shapeOf, storedTypeName } from '../values/shape'
import type { ClusterDraft } from './cluster-draft'
import { editCluster } from './clusters'
import { followUp } from './consequences'
import type { Draft } from './draft'
import { findOne } from './names'
import type { OperationOf } from './operation'
import { refuse } from './refusal'

type SetAttribute = OperationOf<'setAttribute'>

const WORDS = {
  storageOption: 'storage',
  defaultValue: 'default',
  reportable: 'reporting',
  minInterval: 'minimum reporting interval',
  maxInterval: 'maximum reporting interval',
  reportableChange: 'reportable change',
  bounded: 'bounded',
  singleton: 'singleton',
} as const

type Settings = Pick<Partial<AttributeEntry>, keyof typeof WORDS>

export function setAttribute(draft: Draft, operation: SetAttribute): void {
  editCluster(draft, operation, (working) => {
    const before = working.assess()
    const known = before.attributes.map(({ element }) => element)
    const attribute = findOne(known, operation.attribute, 'attribute', working.cluster.name)
    const settings = checkedSettings(working, attribute, operation)
    const isIncluded = attributeEntryFor(working.entry, attribute)?.included === 1

    if (Object.keys(settings).length > 0 || operation.included === true) working.switch(attribute, true)
    applySettings(working, attribute, settings)
    if (operation.included === false) working.switch(attribute, false)
    // A feature map that is written as a number is taken as it is. `setFeature` is what follows features up.
    if (isIncluded !== (attributeEntryFor(working.entry, attribute)?.included === 1))
      followUp(working, before, [attribute])
  })
}

function checkedSettings(
  { model, cluster, entry }: ClusterDraft,
  attribute: Attribute,
  operation: SetAttribute,
): Settings {
  const what = `${attribute.name} of ${cluster.name}`
  const { storage, reportable } = operation
  const current = attributeEntryFor(entry, attribute)
  const isForced = isForcedExternal(model, cluster, attribute)
  const isOpaque = shapeOf(attribute).kind === 'opaque'
  const defaultValue =
    operation.default === undefined || operation.default === null
      ? operation.default
      : parseDefault(attribute, String(operation.default))

  if (
    isForced &&
    ((storage ?? 'External') !== 'External' || (defaultValue && !keepsDefault(model, cluster, attribute)))
  )
    refuse('forced-storage', { attribute: what })
  if ((storage ?? 'External') !== 'External' && isOpaque && !attribute.maxLength) {
    refuse('unstorable-attribute', { attribute: what, type: storedTypeName(attribute) })
  }
  // Null is also what an attribute without storage has for a default.
  const isExternal = isForced || (storage ?? current?.storageOption) === 'External'
  if (defaultValue !== undefined && !(defaultValue === null && isExternal)) {
    // A value is refused only if neither the XML nor the specification allows it.
    const problem =
      isOpaque && defaultValue
        ? 'cannot be set for a list or a struct'
        : defaultProblem(attribute, defaultValue) &&
          defaultProblem(asSpecified(model, cluster, attribute) ?? attribute, defaultValue)
    const { type } = attribute
    const names =
      type?.kind === 'enum' || type?.kind === 'bitmap' ? type.constants.map(({ name }) => name) : []
    if (problem)
      refuse('invalid-default', { attribute: what, problem }, didYouMean(defaultValue ?? '', names))
  }
  const policy = attribute.reportingPolicy
  const contradictsPolicy =
    reportable === undefined ? false : policy === (reportable ? 'prohibited' : 'mandatory')
  if (contradictsPolicy && Number(reportable) !== current?.reportable)
    refuse('forced-reporting', { attribute: what, policy: String(policy) })

  const flag = (value: boolean | undefined) => (value === undefined ? undefined : value ? 1 : 0)
  const settings: Settings = {
    storageOption: storage,
    defaultValue,
    reportable: flag(reportable),
    minInterval: operation.minInterval,
    maxInterval: operation.maxInterval,
    reportableChange: operation.reportableChange,
    bounded: flag(operation.bounded),
    singleton: flag(operation.singleton),
  }
  return Object.fromEntries(Object.entries<unknown>(settings).filter(([, value]) => value !== undefined))
}

function applySettings(working: ClusterDraft, attribute: Attribute, settings: Settings): void {
  const before = attributeEntryFor(working.entry, attribute)
  if (!before) return
  working.updateAttribute(attribute, settings)
  for (const key of Object.keys(settings) as (keyof Settings)[]) {
    if (before[key] === settings[key]) continue
    const isFlag = key === 'reportable' || key === 'bounded' || key === 'singleton'
    const show = (value: string | number | null = null) =>
      isFlag ? (value ? 'on' : 'off') : value === '' ? 'unset' : String(value)
    working.notes.push(`${attribute.name} ${WORDS[key]} ${show(before[key])} → ${show(settings[key])}`)
  }
}
