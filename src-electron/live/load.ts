// matter.js is large and optional. The code that uses it has bundles of its own, which only this file loads.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { Report } from '#shared/diagnostics/report'
import { installedPath } from '../installation'

/** matter.js changes its interface in any release before 1.0, so only this one is accepted. */
export const MATTER_JS_VERSION = '0.18.2'

const PACKAGES = ['@matter/main', '@matter/nodejs']

const requireInstalled = () => createRequire(installedPath('dist', 'cli.js'))

function installedVersion(name: string): string | undefined {
  try {
    // The packages do not export their manifest. Their entry is dist/cjs/index.js.
    const manifest = path.join(requireInstalled().resolve(name), '../../../package.json')
    return (JSON.parse(fs.readFileSync(manifest, 'utf8')) as { version: string }).version
  } catch {
    return undefined
  }
}

/** Reports what to install if it is missing. It loads nothing. */
export function hasMatterJs(report: Report): boolean {
  const name = PACKAGES.find((it) => installedVersion(it) !== MATTER_JS_VERSION)
  if (name === undefined) return true
  const found = installedVersion(name)
  const problem = found === undefined ? `${name} is not installed` : `${name} is at ${found}`
  const packages = PACKAGES.map((it) => `${it}@${MATTER_JS_VERSION}`).join(' ')
  report.add(
    'no-matter-js',
    undefined,
    { version: MATTER_JS_VERSION, problem },
    { hint: `run "npm install ${packages}" where Zapline is installed, with --global if Zapline was` },
  )
  return false
}

/** The exports of `src-electron/NAME/index.ts`. The caller gives them their type, with `import type`. */
export function loadWithMatterJs(name: 'live' | 'controller', report: Report): unknown {
  return hasMatterJs(report) ? requireInstalled()(`./${name}.js`) : undefined
}
