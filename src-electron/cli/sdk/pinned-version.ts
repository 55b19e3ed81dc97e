import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { readSource } from '#electron/files/source'
import { EXECUTION_SCRIPT, WEST_SCRIPT } from './layout'

/** West downloads ZAP over any version but this one. */
export function pinnedVersion(sdk: string): string | undefined {
  const textOf = (file: string) => readSource(path.join(sdk, file), new Report())?.text ?? ''
  // Up to nRF Connect SDK 3.1, west wants exactly the minimum that generate.py accepts.
  const pin = textOf(WEST_SCRIPT).includes('MIN_ZAP_VERSION')
    ? /^MIN_ZAP_VERSION\b.*/m.exec(textOf(EXECUTION_SCRIPT))?.[0]
    : textOf('scripts/setup/zap.version')
  return /\d+\.\d+\.\d+/.exec(pin ?? '')?.[0].replace(/\b0+(?=\d)/g, '')
}
