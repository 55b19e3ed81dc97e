import { PACKAGE_TYPES, type Configuration, type PackageEntry } from '../configuration/configuration'
import { compareBy } from '../util/collections'
import type { Finding } from '../validation/finding'
import { mergeEndpoints, type Endpoints } from './endpoints'
import { pick, type Merge } from './three-way'

/** A file has one data model and one template package for each protocol. */
export const packageKeyOf = ({ type, path, category }: PackageEntry) =>
  [type, type === PACKAGE_TYPES.customXml ? path : category].join()

/** The result keeps the order and the layout of ours. With `errorsOf`, an error that neither branch has is a conflict. */
export function mergeConfigurations(
  merge: Merge,
  base: Configuration,
  ours: Configuration,
  theirs: Configuration,
  errorsOf?: (configuration: Configuration) => readonly Finding[],
): Configuration {
  const versions = [base, ours, theirs] as const
  const { fileFormat, creator, creatorHash, creatorDate } = ours
  const settings = merge.record([], versions, {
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
        keyOf: packageKeyOf,
        nameOf: ({ path }) => `package ${path}`,
        combine: (at, all) => merge.record(at, all),
      },
    ),
    endpoints: [],
    endpointTypes: [],
  })
  const checker = errorsOf && {
    ofBranch: errorsOf,
    ofResult: (endpoints: Endpoints) => errorsOf({ ...settings, ...endpoints }),
  }
  return { ...settings, ...mergeEndpoints(merge, base, ours, theirs, checker) }
}
