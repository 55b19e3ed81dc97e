// Rules about what one cluster's attributes store.
import { STORAGE_OPTIONS } from '../configuration/configuration'
import { newAttributeEntry } from '../configuration/new-entries'
import { CLUSTER_REVISION, declaredDefault, declaredRevision, FEATURE_MAP } from '../model/lookup'
import type { Attribute } from '../model/model'
import { addressOf } from '../operations/addresses'
import { exactName } from '../operations/names'
import type { OperationOf } from '../operations/operation'
import { attributePath, type AttributeSetting, type ClusterSetting, type Endpoint } from '../project/project'
import { defaultProblem, parseDefault } from '../values/defaults'
import { parseSmallInteger } from '../values/numbers'
import { parseValue } from '../values/parse-value'
import { nullBits, shapeOf, storedTypeName } from '../values/shape'
import { automatic, placeOf, suggested, type Scope } from './finding'

/** What the application serves from code has no value here to check. */
export function storedAttributes({ attributes }: ClusterSetting): AttributeSetting[] {
  return attributes.filter(({ isIncluded, storage }) => isIncluded && storage !== 'External')
}

export function checkValue(scope: Scope, endpoint: Endpoint, setting: AttributeSetting): void {
  const { attribute, owner, storage, defaultValue: stored } = setting
  const at = (key: string) => [...attributePath(setting), key]
  const set = (part: Partial<OperationOf<'setAttribute'>>) =>
    ({ op: 'setAttribute', ...addressOf(endpoint, owner), attribute: exactName(attribute), ...part }) as const
  const what = `${attribute.name} of ${owner.cluster.name} on endpoint ${endpoint.id}`

  if (!STORAGE_OPTIONS.some((option) => option === storage)) {
    const values = { attribute: what, storage: String(storage) }
    scope.add(
      'invalid-storage',
      at('storageOption'),
      values,
      suggested('keep it in RAM', set({ storage: 'RAM' })),
    )
  } else if (shapeOf(attribute).kind === 'opaque' && !attribute.maxLength) {
    const values = { attribute: what, type: storedTypeName(attribute) }
    scope.add(
      'unstorable-attribute',
      at('storageOption'),
      values,
      automatic('make it External', set({ storage: 'External' })),
    )
  }

  const place = placeOf(endpoint, owner)
  // Where the XML's own default breaks its limits, either may be the mistake. The XML gets that warning.
  const isDeclared =
    stored !== null && startsAlike(attribute, stored, declaredDefault(owner.cluster, attribute) ?? '')
  const problem =
    isDeclared && attribute.defaultValue !== null ? undefined : defaultProblem(attribute, stored)
  const setTo = (value: string | null) => [`set it to ${spelled(value)}`, set({ default: value })] as const
  if (problem) {
    const initial = newAttributeEntry(scope.project.model, owner.cluster, attribute).defaultValue
    scope.add(
      'invalid-default',
      at('defaultValue'),
      { attribute: what, problem },
      automatic(...setTo(initial)),
    )
  } else if (attribute.code === CLUSTER_REVISION) {
    const declared = declaredRevision(owner.cluster)
    const revision = parseSmallInteger(stored ?? '')
    if (declared === undefined || revision === declared) return
    const values = { place, what: attribute.name, stored: revision ?? 'unset', declared }
    scope.add('revision-drift', at('defaultValue'), values, automatic(...setTo(String(declared))))
  } else {
    const declared = driftedFrom(setting)
    if (declared === undefined) return
    const values = { place, name: attribute.name, stored: spelled(stored), declared: spelled(declared) }
    scope.add('default-drift', at('defaultValue'), values, suggested(...setTo(declared)))
  }
}

function spelled(value: string | null): string {
  return value === '' ? 'unset' : String(value)
}

/** The XML's default, if it has a valid one that firmware would tell apart from the file's. */
function driftedFrom({ attribute, owner, defaultValue }: AttributeSetting): string | null | undefined {
  const written = attribute.code === FEATURE_MAP ? null : declaredDefault(owner.cluster, attribute)
  const declared = written ? parseDefault(attribute, written) : undefined
  if (declared === undefined || declared === defaultValue || defaultProblem(attribute, declared))
    return undefined
  return startsAlike(attribute, declared, defaultValue) ? undefined : declared
}

/** Whether firmware would start with the same bytes. Unset is zero there, and null is a bit pattern. */
export function startsAlike(attribute: Attribute, ...texts: [string | null, string | null]): boolean {
  const shape = shapeOf(attribute)
  const [first, second] = texts.map((text) => {
    const value = parseValue(attribute, text)
    if (value.kind === 'invalid') return undefined
    if (value.kind === 'null') return 'size' in shape ? nullBits(shape) : null
    return value.kind === 'bytes' ? value.bytes.join() : value.kind === 'unset' ? 0n : value.bits
  })
  return first !== undefined && first === second
}
