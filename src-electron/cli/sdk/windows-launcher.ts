// The SDKs start ZAP without a shell, which on Windows takes a real program. Node's single executable is one that
// needs no compiler: a copy of Node, with a script among its resources.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { installedPath, packagedProgram } from '#electron/installation'
import { libraries } from '#electron/libraries'

const RAW_DATA = 10
/** Node looks for the script when the digit after this is 1. */
const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2:'

export function windowsLauncher(): Buffer {
  const packaged = packagedProgram('commandLine')
  if (packaged !== undefined) return fs.readFileSync(packaged)

  const { NtExecutable, NtExecutableResource } = libraries.portableExecutable()
  // Node's signature would no longer hold, so it is left out.
  const executable = NtExecutable.from(fs.readFileSync(process.execPath), { ignoreCert: true })
  const resources = NtExecutableResource.from(executable)
  const bin = new Uint8Array(preparedScript()).buffer
  resources.replaceResourceEntry({ type: RAW_DATA, id: 'NODE_SEA_BLOB', lang: 0, codepage: 0, bin })
  resources.outputResource(executable)

  const program = Buffer.from(executable.generate())
  const fuse = program.indexOf(`${FUSE}0`)
  if (fuse < 0) throw new Error(`${process.execPath} is no official build of Node`)
  program.write('1', fuse + FUSE.length)
  return program
}

function preparedScript(): Buffer {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'zapline-launcher-'))
  const [config, output] = [path.join(folder, 'sea.json'), path.join(folder, 'sea.blob')]
  try {
    const main = 'single-executable.js'
    fs.writeFileSync(config, JSON.stringify({ main, output, disableExperimentalSEAWarning: true }))
    execFileSync(process.execPath, ['--experimental-sea-config', config], {
      cwd: installedPath('packaging'),
      stdio: 'pipe',
    })
    return fs.readFileSync(output)
  } finally {
    fs.rmSync(folder, { recursive: true, force: true })
  }
}
