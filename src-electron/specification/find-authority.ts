// Finds the specification and the SDK that a pack belongs to.
import path from 'node:path'
import type { Configuration } from '#shared/configuration/configuration'
import { ROOT_NODE } from '#shared/model/lookup'
import type { Pack } from '#shared/model/pack'
import { XML_ALONE, type Authority, type Specification } from '#shared/specification/specification'
import { builtInName, builtInPath } from '../installation'
import type { Cache } from '../store/cache'
import { implementationsIn } from './implementations'
import { readSpecification } from './read-specification'
import { namesIn, skim } from './skim'

const XML_FOLDER = path.normalize('/src/app/zap-templates/zcl/')
/** The file SPECIFICATION_VERSION has not been kept up. This constant is what a device reports. */
const REVISIONS = 'src/app/SpecificationDefinedRevisions.h'

const isVersion = (text: string) => /^\d+(\.\d+)+$/.test(text)

/** A version as it is, and a folder by its full path. */
export function specificationAt(given: string | undefined, folder: string): string | undefined {
  return given === undefined || isVersion(given) ? given : path.resolve(folder, given)
}

/** A product can have a manifest of its own, so the SDK is where the XML is. */
export function sdkOf({ files }: Pack): string | undefined {
  const file = files.find((it) => it.includes(XML_FOLDER))
  return file?.slice(0, file.lastIndexOf(XML_FOLDER))
}

export function versionsIn(sdk: string | undefined): string[] {
  return sdk === undefined ? [] : namesIn(path.join(sdk, 'data_model'), /^\d/)
}

function declaredVersion(sdk: string): string | undefined {
  const [, ...bytes] =
    /kSpecificationVersion\s*=\s*0x(\w\w)(\w\w)(\w\w)/.exec(skim(path.join(sdk, REVISIONS))) ?? []
  return bytes.length > 0 ? bytes.map((it) => parseInt(it, 16)).join('.') : undefined
}

/** 1.6.0 is kept as 1.6. */
const shortest = (version: string) => version.replace(/^(\d+\.\d+)\.0$/, '$1')

/** The first is what the Matter SDK implements, and what a new device gets. */
export const BUILT_IN_VERSIONS = ['1.6', '1.6.1'] as const
const ROOT_NODE_REVISION_OF_1_6_1 = 5

const builtIn = (version: string) =>
  readSpecification(
    path.join(path.dirname(builtInPath('dataModel', 'matter')), 'specification', version),
    version,
  )

/** With no SDK to declare a version, a file shows by its Root Node's revision that it was made for the later one. */
export function versionClaimedBy({ endpointTypes }: Configuration, pack: Pack): string | undefined {
  if (builtInName(pack.path) !== 'matter') return undefined
  const isLater = endpointTypes.some(({ deviceTypes, deviceVersions }) =>
    deviceTypes.some(
      ({ code }, index) => code === ROOT_NODE && deviceVersions[index] === ROOT_NODE_REVISION_OF_1_6_1,
    ),
  )
  return isLater ? BUILT_IN_VERSIONS[1] : undefined
}

/** A folder; or a version, from the SDK if that has it. */
export function specificationNamed(
  wanted: string,
  sdk: string | undefined,
  onRead?: (file: string) => void,
): Specification | undefined {
  if (!isVersion(wanted)) return readSpecification(wanted, path.basename(wanted), onRead)
  const version = shortest(wanted)
  const own =
    sdk === undefined ? undefined : readSpecification(path.join(sdk, 'data_model', version), version, onRead)
  return own ?? (BUILT_IN_VERSIONS.some((it) => it === version) ? builtIn(version) : undefined)
}

/** `chosen` is a version or a folder. Where it cannot be found, the authority has no specification. */
export function findAuthority(
  pack: Pack,
  chosen: string | undefined,
  cache: Cache,
  onRead?: (file: string) => void,
): Authority {
  if (pack.settings.category !== 'matter') return XML_ALONE
  const sdk = sdkOf(pack)
  const { implementationOf } =
    sdk === undefined ? XML_ALONE : { implementationOf: implementationsIn(sdk, cache, onRead) }

  if (sdk !== undefined) onRead?.(path.join(sdk, REVISIONS))
  const wanted = chosen ?? (sdk === undefined ? undefined : declaredVersion(sdk))
  const exact = wanted === undefined ? undefined : specificationNamed(wanted, sdk, onRead)
  if (exact || chosen !== undefined)
    return { specification: exact, isExact: exact !== undefined, implementationOf }
  return {
    specification: builtIn(BUILT_IN_VERSIONS[0]),
    isExact: builtInName(pack.path) === 'matter',
    implementationOf,
  }
}
