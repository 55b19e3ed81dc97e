// Reads a folder such as the Matter SDK's data_model/1.6 in place. A device needs a fifth of its files, which is
// quick enough to need no cache.
import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import type {
  Specification,
  SpecifiedCluster,
  SpecifiedDeviceType,
} from '#shared/specification/specification'
import { getOrCreate } from '#shared/util/memo'
import { parseSmallInteger } from '#shared/values/numbers'
import { parsePlainXml } from '../files/plain-xml'
import { readSource } from '../files/source'
import { parseXml, type XmlElement } from '../files/xml'
import { readCluster } from './clusters'
import { readDeviceType } from './device-types'
import { namesIn, skim } from './skim'

const BASE_DEVICE_TYPE = 'Base Device Type'

/** The file of each ID and of each name. Files are not named after either. */
function indexOf(folder: string, tags: RegExp): { ids: Map<number, string>; names: Map<string, string> } {
  const index = { ids: new Map<number, string>(), names: new Map<string, string>() }
  for (const file of namesIn(folder, /\.xml$/).map((name) => path.join(folder, name))) {
    for (const tag of skim(file).match(tags) ?? []) {
      const id = parseSmallInteger(/\sid="([^"]*)"/.exec(tag)?.[1] ?? '')
      if (id !== undefined) index.ids.set(id, file)
      index.names.set(/\sname="([^"]*)"/.exec(tag)?.[1] ?? '', file)
    }
  }
  return index
}

/** Undefined if the folder holds no cluster. */
export function readSpecification(
  folder: string,
  version: string,
  onRead?: (file: string) => void,
): Specification | undefined {
  const clusterFiles = indexOf(path.join(folder, 'clusters'), /<clusterId\s[^>]*>/g)
  if (clusterFiles.ids.size === 0) return undefined
  // Only the first tag is the device type itself. Later ones are its parts.
  const deviceTypeFiles = indexOf(path.join(folder, 'device_types'), /<deviceType\s[^>]*>/)

  const report = new Report()
  const roots = new Map<string, XmlElement | undefined>()
  const rootOf = (file: string | undefined) =>
    file === undefined
      ? undefined
      : getOrCreate(roots, file, () => {
          onRead?.(file)
          const own = new Report()
          const source = readSource(file, own)
          const root = source && (parsePlainXml(source) ?? parseXml(source, own))
          report.warn(own.diagnostics)
          return root
        })

  // No base has a base of its own.
  const baseNamed = (name: string) => {
    const root = rootOf(clusterFiles.names.get(name))
    return (
      root &&
      readCluster(
        root,
        ({ attributes }) => attributes.name === name,
        () => undefined,
      )
    )
  }
  const clusters = new Map<number, SpecifiedCluster | undefined>()
  const deviceTypes = new Map<number, SpecifiedDeviceType | undefined>()
  return {
    version,
    clusterCodes: new Set(clusterFiles.ids.keys()),
    deviceTypeCodes: new Set(deviceTypeFiles.ids.keys()),
    cluster: (code) =>
      getOrCreate(clusters, code, () => {
        const root = rootOf(clusterFiles.ids.get(code))
        const isMeant = ({ attributes }: XmlElement) => parseSmallInteger(attributes.id ?? '') === code
        return root && readCluster(root, isMeant, baseNamed)
      }),
    deviceType: (code) =>
      getOrCreate(deviceTypes, code, () => {
        const root = rootOf(deviceTypeFiles.ids.get(code))
        return root && readDeviceType(root, rootOf(deviceTypeFiles.names.get(BASE_DEVICE_TYPE)))
      }),
    faults: () => report.diagnostics,
  }
}
