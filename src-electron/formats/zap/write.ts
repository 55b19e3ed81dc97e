import {
  EMPTY_CONFIGURATION,
  FILE_FORMAT,
  type Configuration,
  type EndpointEntry,
  type EndpointTypeEntry,
} from '#shared/configuration/configuration'
import { primaryKeys } from '#shared/configuration/new-entries'
import type { Report } from '#shared/diagnostics/report'
import { isSameJson } from '#shared/util/json-diff'
import { writeAtomically } from '#electron/files/atomic-write'
import { jsonLike, updatedJson } from '#electron/files/json-writer'
import { bytesOnDisk, encodeSource, locationAt, type Source } from '#electron/files/source'
import { BUILD } from '#electron/installation'
import { movedPackages } from './package-paths'
import { isImported, type ZapFile } from './read'

/** The oldest ZAP that reads all that is written here. A higher level would only lock colleagues out. */
const WRITTEN_FEATURE_LEVEL = 103

/** An empty file, as ZAP would lay it out. */
export function newZapSource(file: string): Source {
  const text = JSON.stringify(stamped({ ...EMPTY_CONFIGURATION, featureLevel: 0 }), null, 2)
  return { file, text, encoding: 'utf-8', hasByteOrderMark: false }
}

/**
 * What `opened` becomes when it is saved with this configuration. The difference is always taken from the file as
 * it was opened, so that undoing every change gives back its bytes, however often it was saved in between.
 */
export function savedSource(
  opened: ZapFile,
  configuration: Configuration,
  file = opened.source.file,
): Source {
  const { source } = opened
  const wanted = { ...configuration, package: movedPackages(configuration.package, source.file, file) }
  const isUntouched = configuration.fileFormat === FILE_FORMAT && isSameJson(opened.configuration, wanted)
  const text =
    opened.isModern || isUntouched
      ? updatedJson(source.text, opened.configuration, wanted)
      : jsonLike(source.text, asFormat2(wanted))
  return { ...source, file, text }
}

/** What the file has to hold for a save to go ahead: the text that was read, nothing at all, or anything. */
export type Expected = Source | 'absent' | 'anything'

/** Atomic. A file that already has this content is not touched. */
export function writeZapFile(source: Source, expected: Expected, report: Report): boolean {
  const { file } = source
  const content = encodeSource(source)
  const onDisk = bytesOnDisk(file)
  if (isImported(file)) report.add('imported-file', { file }, {})
  else if (source.isLossy)
    report.add('unreadable-text', locationAt(source, source.text.indexOf('\uFFFD')), source)
  else if (expected === 'absent' && onDisk) report.add('file-exists', { file }, {})
  else if (onDisk?.equals(content)) return true
  else if (typeof expected === 'object' && !onDisk?.equals(encodeSource(expected)))
    report.add('file-changed', { file }, {})
  else return writeAtomically([{ file, content, isUsersWork: true }], report)
  return false
}

function stamped(configuration: Configuration): Configuration {
  const stamp = {
    fileFormat: FILE_FORMAT,
    featureLevel: Math.max(configuration.featureLevel, WRITTEN_FEATURE_LEVEL),
    creator: 'zapline',
    creatorHash: BUILD.hash,
    creatorDate: BUILD.date,
  }
  return { ...stamp, ...configuration, ...stamp }
}

/** Adds the keys that format 2 repeats, and drops those whose values it keeps elsewhere. */
function asFormat2(configuration: Configuration): Configuration {
  const endpointType = (entry: EndpointTypeEntry, index: number): EndpointTypeEntry => {
    const { name, deviceTypes: listed, deviceVersions, deviceIdentifiers, clusters, ...rest } = entry
    const deviceTypes = listed.map(({ code, profileId, ...others }, deviceTypeOrder) => ({
      code,
      profileId,
      label: others.name,
      ...others,
      deviceTypeOrder,
    }))
    const { deviceTypeRef, ...repeated } = primaryKeys(deviceTypes[0])
    const known = {
      name,
      deviceTypeRef,
      deviceTypes,
      deviceVersions,
      deviceIdentifiers,
      ...repeated,
      clusters,
    }
    return { id: index + 1, ...known, ...rest, ...(deviceTypeRef && known) }
  }
  const endpoint = (entry: EndpointEntry) => ({
    ...entry,
    parentEndpointIdentifier: entry.parentEndpointIdentifier ?? null,
    endpointVersion: undefined,
    deviceIdentifier: undefined,
  })
  const converted = {
    ...configuration,
    endpointTypes: configuration.endpointTypes.map(endpointType),
    endpoints: configuration.endpoints.map(endpoint),
  }
  return stamped(converted)
}
