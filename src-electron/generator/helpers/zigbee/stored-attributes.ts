// The attributes that the Zigbee SDK's tables hold: those of a basic type.
import type { AtomicType } from '#shared/model/model'
import type { AttributeSetting, ClusterSetting, Project } from '#shared/project/project'
import { sortBy, uniqueBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import { parseValue } from '#shared/values/parse-value'
import { shapeOf, storedTypeName } from '#shared/values/shape'
import { inlineLiteral } from '#electron/generator/endpoint-tables/default-bytes'
import { enabledAnywhere, identityOf } from '#electron/generator/rows/settings'

export interface BasicAttribute extends AttributeSetting {
  readonly atomic: AtomicType
  /** With a string's length. */
  readonly size: number | null
}

/** Templates copy a default of up to two bytes into C as it is. */
export function defaultInC({ attribute, defaultValue }: AttributeSetting): string | null {
  const shape = shapeOf(attribute)
  if (!defaultValue || !('size' in shape) || shape.size > 2) return defaultValue
  return inlineLiteral(parseValue(attribute, defaultValue), defaultValue, shape) ?? ''
}

/** Those of a named enum, bitmap or struct are left out, as in ZAP. */
export function storedIn({ model }: Project, clusters: readonly ClusterSetting[]): BasicAttribute[] {
  return clusters.flatMap(({ attributes }) =>
    attributes.flatMap((setting) => {
      const { attribute } = setting
      const type = storedTypeName(attribute)
      const atomic = model.types.atomic(type)
      if (!setting.isIncluded || atomic?.name !== type) return []
      const size = atomic.isString
        ? (attribute.maxLength ?? 0) + (atomic.isLong ? 2 : 1)
        : (atomic.size ?? attribute.maxLength)
      return { atomic, size, ...setting, defaultValue: defaultInC(setting) }
    }),
  )
}

export const vendorOf = ({ attribute, owner }: AttributeSetting) =>
  attribute.manufacturerCode ?? owner.cluster.manufacturerCode

export const storedAnywhere = derived((project: Project) => storedIn(project, enabledAnywhere(project)))

/** Where endpoints differ, the first one's settings stand for all. */
export function onceEach<Setting extends AttributeSetting>(settings: readonly Setting[]): Setting[] {
  return sortBy(
    uniqueBy(settings, identityOf),
    ({ owner }) => owner.cluster.manufacturerCode,
    ({ owner }) => owner.cluster.code,
    ({ owner }) => owner.side,
    ({ attribute }) => attribute.code,
    ({ attribute }) => attribute.manufacturerCode,
  )
}
