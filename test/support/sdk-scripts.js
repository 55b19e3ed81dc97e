import fs from 'node:fs'
import path from 'node:path'

/** Stands in for the SDK's script: it has the same interface, and accepts any version. */
export const EXECUTION_SCRIPT = `import os, subprocess
MIN_ZAP_VERSION = '2024.3.14'
class ZapTool:
    def version_check(self):
        subprocess.check_output([os.path.join(os.environ['ZAP_INSTALL_PATH'], 'zap-cli'), '--version'])
`

/** The files of the least that counts as a Matter SDK, in a folder. */
export const smallSdk = (folder) => ({
  [`${folder}/scripts/tools/zap/zap_execution.py`]: EXECUTION_SCRIPT,
  [`${folder}/scripts/setup/zap.version`]: 'v2026.05.10-nightly\n',
})

/** Every entry below a folder, with a file's content or a link's target. */
export function treeOf(folder) {
  return Object.fromEntries(
    fs.readdirSync(folder, { withFileTypes: true }).map((entry) => {
      const file = path.join(folder, entry.name)
      if (entry.isSymbolicLink()) return [entry.name, `link to ${fs.readlinkSync(file)}`]
      return [entry.name, entry.isDirectory() ? treeOf(file) : fs.readFileSync(file, 'latin1')]
    }),
  )
}
