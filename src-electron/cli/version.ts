import { VERSION } from '../installation'
import { sdkOfLauncher } from './sdk/layout'
import { pinnedVersion } from './sdk/pinned-version'

/** ZAP's lines. SDKs parse the first. */
export function versionText(startedAs = ''): string {
  const { version, featureLevel, hash, date } = VERSION
  const pinned = versionThatWestWants(startedAs)
  return [
    `Version: ${pinned ?? version}`,
    `Feature level: ${featureLevel}`,
    `Hash: ${hash}`,
    `Date: ${date}`,
    ...(pinned === undefined ? [] : [`Zapline ${version}, in the place of ZAP ${pinned}`]),
  ].join('\n')
}

/** The nRF Connect SDK runs what is in its own folder, and downloads ZAP over any version but the one it pins. */
function versionThatWestWants(startedAs: string): string | undefined {
  const sdk = sdkOfLauncher(startedAs)
  return sdk === undefined ? undefined : pinnedVersion(sdk)
}
