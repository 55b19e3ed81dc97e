import type { Project } from '#shared/project/project'
import { sortBy, sum } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import { parseValue } from '#shared/values/parse-value'
import type { Call } from '#electron/generator/engine/call'
import { reportInvalidDefault } from '#electron/generator/invalid-defaults'
import type { ModelView } from '#electron/generator/rows/model-view'
import { printed } from '../arguments'
import { deferred, loop, value } from '../define'
import { onceEach, storedAnywhere, vendorOf, type BasicAttribute } from './stored-attributes'

const attributeRows = derived((project: Project, view: ModelView) => {
  const rows = onceEach(storedAnywhere(project)).map((stored) => {
    const { attribute, entry, owner, atomic } = stored
    return {
      id: view.id(attribute),
      name: attribute.name,
      code: attribute.code,
      side: attribute.side,
      type: atomic.name,
      define: attribute.define,
      mfgCode: vendorOf(stored),
      isWritable: Number(attribute.isWritable),
      isReadable: Number(attribute.isReadable),
      clusterId: view.id(owner.cluster),
      clusterSide: owner.side,
      clusterName: owner.cluster.name,
      clusterDefine: owner.cluster.define,
      clusterCode: owner.cluster.code,
      isAttributeBounded: entry.bounded,
      storageOption: stored.storage,
      isSingleton: entry.singleton,
      defaultValue: stored.defaultValue,
      attributeSize: stored.size,
      isString: Number(atomic.isString),
      isManufacturingSpecific: vendorOf(stored) ? 1 : 0,
    }
  })
  const tokens = rows.filter(({ storageOption }) => storageOption === 'NVM')
  const largest = (among: typeof rows) =>
    among.reduce((most, row) => Math.max(most, row.attributeSize ?? 0), 0)
  const singletonTokens = sum(tokens, (row) => row.isSingleton)
  const totals = {
    mfgAttributeCount: sum(rows, (row) => row.isManufacturingSpecific),
    singletonAttributeSize: sum(rows, (row) => row.isSingleton * (row.attributeSize ?? 0)),
    singletonTokenizedAttributeSize: singletonTokens,
    nonSingletonTokenizedAttributeSize: tokens.length - singletonTokens,
    tokenizedAttributeSize: tokens.length,
    maxAttributeSize: largest(rows),
    maxTokenAttributeSize: largest(tokens),
  }
  let clusterIndex = 0
  return rows.map((row, index) => {
    const previous = rows[index - 1]
    const continues = previous?.clusterId === row.clusterId && previous.clusterSide === row.clusterSide
    clusterIndex = continues ? clusterIndex + 1 : 1
    return { clusterIndex, ...row, ...totals }
  })
})

const withInvalidShortDefault = derived((project: Project) =>
  onceEach(storedAnywhere(project)).filter(
    ({ size, attribute, defaultValue }) =>
      (size ?? 0) <= 2 && parseValue(attribute, defaultValue).kind === 'invalid',
  ),
)

const VALUES = {
  DEFAULT: (it: BasicAttribute) => it.defaultValue,
  MINIMUM: (it: BasicAttribute) => (it.entry.bounded ? it.attribute.min : null),
  MAXIMUM: (it: BasicAttribute) => (it.entry.bounded ? it.attribute.max : null),
}

/** The values that are too long for the attribute table, and not zero, with their offsets in one array. */
const longValueRows = derived((project: Project, view: ModelView) => {
  const rows = Object.entries(VALUES).flatMap(([attributeValueType, valueOf]) => {
    const long = storedAnywhere(project).filter(
      (it) => (it.size ?? 0) > 2 && !/^0*x?0*$/.test(valueOf(it) ?? ''),
    )
    return onceEach(long).map((stored) => ({
      id: view.id(stored.attribute),
      name: stored.attribute.name,
      side: stored.attribute.side,
      clusterName: stored.owner.cluster.name,
      clusterMfgCode: stored.owner.cluster.manufacturerCode,
      defaultValue: valueOf(stored),
      attributeSize: stored.size,
      attributeValueType,
      isString: Number(stored.atomic.isString),
      isLongString: stored.atomic.isLong,
      isSingleton: stored.entry.singleton,
    }))
  })
  let offset = 0
  return sortBy(
    rows,
    (it) => it.clusterMfgCode,
    (it) => it.clusterName,
    (it) => it.id,
    (it) => it.defaultValue,
    (it) => it.attributeValueType,
  ).map((row) => {
    const arrayIndex = offset || null
    offset += row.attributeSize ?? 0
    return { arrayIndex, ...row }
  })
})

const rangeRows = derived((project: Project, view: ModelView) =>
  sortBy(
    onceEach(storedAnywhere(project).filter(({ entry }) => entry.bounded)),
    ({ owner }) => owner.cluster.manufacturerCode,
    ({ owner }) => owner.cluster.code,
    ({ attribute }) => attribute.manufacturerCode,
    ({ attribute }) => attribute.name,
  ).map(({ attribute, owner, defaultValue }) => ({
    id: view.id(attribute),
    name: attribute.name,
    side: attribute.side,
    clusterName: owner.cluster.name,
    attributeMinValue: attribute.min,
    attributeMaxValue: attribute.max,
    defaultValue,
  })),
)

const isOf = (row: { clusterName: string; name: string; side: string }, [cluster, name, side]: unknown[]) =>
  row.clusterName === cluster && row.name === name && (side === undefined || row.side === side)

function pointerTo(
  { project, view }: Call,
  attribute: unknown[],
  [kind, given, prefix, suffix]: unknown[],
): string {
  const row = longValueRows(project, view).find((it) => isOf(it, attribute) && it.attributeValueType === kind)
  if (row) return printed(prefix) + String(row.arrayIndex ?? 0) + printed(suffix)
  return given ? `(uint8_t*)${printed(given)}` : 'NULL'
}

export const zigbeeAttributeHelpers = [
  loop(
    'all_user_cluster_generated_attributes',
    'Loops once over each included attribute of the enabled clusters whose type is atomic. Each row has its `attributeSize`, and figures for all rows such as `maxAttributeSize` and `mfgAttributeCount`.',
    ({ project, view, generation }) => {
      for (const stored of withInvalidShortDefault(project))
        reportInvalidDefault(project, stored, generation.report, true)
      return attributeRows(project, view)
    },
  ),
  loop(
    'all_user_cluster_attributes_for_generated_defaults',
    'Loops over the non-zero defaults, minimums and maximums of the included attributes that are larger than two bytes. Each row has the value in `defaultValue`, its kind in `attributeValueType`, and its byte offset in the array of long defaults in `arrayIndex`.',
    ({ project, view }) => longValueRows(project, view),
  ),
  deferred(
    value(
      'generated_default_index',
      'Takes `clusterName`, `attributeName`, `side`, `kind` (`DEFAULT`, `MINIMUM` or `MAXIMUM`), `value`, `prefix` and `suffix`. If the array of long defaults holds that value of the attribute, gives its byte offset between the prefix and the suffix. Otherwise gives `value` cast to `uint8_t*`, or `NULL` if it is empty.',
      (call, args) => pointerTo(call, args.slice(0, 3), args.slice(3)),
    ),
  ),
  deferred(
    value(
      'generated_defaults_index',
      'Takes `clusterName`, `attributeName`, `kind` (`DEFAULT`, `MINIMUM` or `MAXIMUM`), `value`, `prefix` and `suffix`. If the array of long defaults holds that value of the attribute, gives its byte offset between the prefix and the suffix. Otherwise gives `value` cast to `uint8_t*`, or `NULL` if it is empty.',
      (call, args) => pointerTo(call, args.slice(0, 2), args.slice(2)),
    ),
  ),
  loop(
    'all_user_cluster_attributes_min_max_defaults',
    'Loops once over each included attribute that is bounded, with its `attributeMinValue`, `attributeMaxValue` and `defaultValue`.',
    ({ project, view }) => rangeRows(project, view),
  ),
  deferred(
    value(
      ['generated_attribute_min_max_index', 'generated_attributes_min_max_index'],
      "Takes `clusterName`, `attributeName` and optionally `side`. Gives that attribute's index in `all_user_cluster_attributes_min_max_defaults`, or 0 if it is not there.",
      ({ project, view }, args) =>
        Math.max(
          rangeRows(project, view).findLastIndex((row) => isOf(row, args)),
          0,
        ),
    ),
  ),
]
