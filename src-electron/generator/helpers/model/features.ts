import { FEATURE_BITMAP } from '#shared/model/link-types'
import { leadingInteger } from '#shared/values/numbers'
import type { Call } from '#electron/generator/engine/call'
import { bitmapFieldRows } from '#electron/generator/rows/types'
import { printed, requireCurrent } from '../arguments'
import { condition, immediate, loop } from '../define'

const featureBitmap = ({ model }: Call, code: number) =>
  model.types.ofKind('bitmap', code).find(({ name }) => name === FEATURE_BITMAP)
const integerOf = (given: unknown) => leadingInteger(printed(given))

export const featureHelpers = [
  loop(
    'feature_bits',
    "Loops over the feature bits of a global attribute's default, each with its `bit`, `value` and `tag`. Use it inside `global_attribute_default`.",
    ({ scope }) => (scope.featureBits ?? []) as object[],
  ),
  condition(
    'if_cluster_has_feature_bitmap',
    'Holds if the current cluster has a feature bitmap. Must be inside a loop such as `zcl_clusters`.',
    (call) => featureBitmap(call, requireCurrent(call, 'cluster').code) !== undefined,
  ),
  loop(
    'cluster_feature_items',
    'Loops over the features of the cluster whose code is `code`, each with its `mask`.',
    (call, [code]) => {
      const bitmap = featureBitmap(call, Number(integerOf(code)))
      return bitmap ? bitmapFieldRows(bitmap) : []
    },
  ),
  immediate(
    condition(
      'if_feature_bit_enabled',
      'Holds if the numbers `featureMap` and `mask` have a set bit in common.',
      (_, [map, mask]) => ((integerOf(map) ?? 0n) & (integerOf(mask) ?? 0n)) !== 0n,
    ),
  ),
]
