import path from 'node:path'
import { Report } from '../../src-shared/diagnostics/report'
import { readSource } from '../files/source'
import { VERSION } from '../installation'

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
  const folder = path.dirname(startedAs)
  if (path.basename(folder) !== '.zap-install') return undefined
  const pin = readSource(path.join(folder, '../scripts/setup/zap.version'), new Report())
  return /\d+\.\d+\.\d+/.exec(pin?.text ?? '')?.[0].replace(/\b0+(?=\d)/g, '')
}
