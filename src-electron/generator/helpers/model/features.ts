import { FEATURE_BITMAP } from '../../../../src-shared/model/link-types'
import { leadingInteger } from '../../../../src-shared/values/numbers'
import type { Call } from '../../engine/call'
import { bitmapFieldRows } from '../../rows/types'
import { printed, requireCurrent } from '../arguments'
import { condition, immediate, loop } from '../define'

const featureBitmap = ({ model }: Call, code: number) =>
  model.types.ofKind('bitmap', code).find(({ name }) => name === FEATURE_BITMAP)
const integerOf = (given: unknown) => leadingInteger(printed(given))

export const featureHelpers = [
  loop(
    'feature_bits',
    'The `featureBits` of a `global_attribute_default`.',
    ({ scope }) => (scope.featureBits ?? []) as object[],
  ),
  condition(
    'if_cluster_has_feature_bitmap',
    'Holds if the enclosing cluster has features.',
    (call) => featureBitmap(call, requireCurrent(call, 'cluster').code) !== undefined,
  ),
  loop(
    'cluster_feature_items',
    'The features of the cluster with this `code`, each with its `mask`.',
    (call, [code]) => {
      const bitmap = featureBitmap(call, Number(integerOf(code)))
      return bitmap ? bitmapFieldRows(bitmap) : []
    },
  ),
  immediate(
    condition(
      'if_feature_bit_enabled',
      'Holds if `featureMap` has a bit of `mask`.',
      (_, [map, mask]) => ((integerOf(map) ?? 0n) & (integerOf(mask) ?? 0n)) !== 0n,
    ),
  ),
]
