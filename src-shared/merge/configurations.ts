import { PACKAGE_TYPES, type Configuration } from '../configuration/configuration'
import { compareBy } from '../util/collections'
import { mergeEndpoints } from './endpoints'
import { pick, type Merge } from './three-way'

/** The result keeps the order and the layout of ours. */
export function mergeConfigurations(
  merge: Merge,
  base: Configuration,
  ours: Configuration,
  theirs: Configuration,
): Configuration {
  const versions = [base, ours, theirs] as const
  const { fileFormat, creator, creatorHash, creatorDate } = ours
  return merge.record([], versions, {
    fileFormat,
    creator,
    creatorHash,
    creatorDate,
    featureLevel: Math.max(ours.featureLevel, theirs.featureLevel),
    keyValuePairs: merge.list(
      [],
      pick(versions, (it) => it.keyValuePairs),
      {
        keyOf: ({ key }) => key,
        nameOf: ({ key }) => `option ${key}`,
        order: compareBy([({ key }) => key]),
        combine: (at, all) => merge.record(at, all),
      },
    ),
    package: merge.list(
      [],
      pick(versions, (it) => it.package),
      {
        keyOf: ({ type, path, category }) =>
          [type, type === PACKAGE_TYPES.customXml ? path : category].join(),
        nameOf: ({ path }) => `package ${path}`,
        combine: (at, all) => merge.record(at, all),
      },
    ),
    ...mergeEndpoints(merge, base, ours, theirs),
  })
}
