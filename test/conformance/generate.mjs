// Runs a program on one case, and takes the digests of what it writes.
import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'

const HALF_AN_HOUR = 1_800_000

function digestsUnder(top, relativeTo) {
  const files = fs
    .readdirSync(top, { recursive: true })
    .sort()
    .map((name) => path.join(top, name))
    .filter((file) => fs.statSync(file).isFile())
  return Object.fromEntries(
    files.map((file) => [
      path.relative(relativeTo, file).replaceAll(path.sep, '/'),
      createHash('sha256').update(fs.readFileSync(file)).digest('hex').slice(0, 16),
    ]),
  )
}

/** The first error, or else the last thing that the program said. */
function failureOf({ code, signal, stderr, message }) {
  const said = (stderr.trim() || message).split('\n')
  return `exit ${code ?? signal}: ${said.find((line) => /\berror\b/i.test(line)) ?? said.at(-1)}`
}

/** Replaces `folder` with the output. Gives either `files` or a `failure`. */
export async function generate({ program, args, checkout, folder, cache }) {
  fs.rmSync(folder, { recursive: true, force: true })
  // Some SDK templates write two levels above the output folder.
  const out = path.join(folder, 'a/b/out')
  fs.mkdirSync(out, { recursive: true })
  const [executable, ...lead] = /\.[cm]?js$/.test(program) ? [process.execPath, program] : [program]
  try {
    await promisify(execFile)(executable, [...lead, 'generate', ...args, '-o', out, '--tempState'], {
      cwd: checkout,
      env: { ...process.env, ZAPLINE_CACHE_DIR: cache },
      maxBuffer: 2 ** 28,
      timeout: HALF_AN_HOUR,
    })
  } catch (error) {
    return { failure: failureOf(error) }
  }
  const files = digestsUnder(folder, out)
  return Object.keys(files).length === 0 ? { failure: 'wrote nothing' } : { files }
}
