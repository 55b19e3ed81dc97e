import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'zapline-bench-'))
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }))

export function freshFolder() {
  return fs.mkdtempSync(path.join(scratch, 'run-'))
}

// GNU time reports the peak memory of any program. Without it only times are measured.
const hasGnuTime = spawnSync('time', ['-f', '%M', 'true']).status === 0

/** Runs a whole process, and gives its seconds and peak megabytes. */
export function measure(program, args, { cwd, env, statuses = [0] }) {
  const memoryFile = path.join(scratch, 'memory')
  const command = /\.[cm]?js$/.test(program) ? [process.execPath, program, ...args] : [program, ...args]
  const [executable, ...rest] = hasGnuTime
    ? ['time', '-q', '-f', '%M', '-o', memoryFile, ...command]
    : command
  // Node reads these certificates at start-up, before any program runs, and neither program uses a network.
  const environment = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env }
  const started = performance.now()
  const run = spawnSync(executable, rest, { cwd, env: environment, encoding: 'utf8', maxBuffer: 2 ** 30 })
  const seconds = (performance.now() - started) / 1000
  if (!statuses.includes(run.status))
    throw new Error(`${command.join(' ')} failed:\n${run.error ?? run.stderr}`)
  return { seconds, megabytes: hasGnuTime ? Number(fs.readFileSync(memoryFile, 'utf8')) / 1024 : NaN }
}

/** The median time and the highest memory. */
export function summarize(samples) {
  const times = samples.map(({ seconds }) => seconds).sort((a, b) => a - b)
  return {
    seconds: times[times.length >> 1],
    megabytes: Math.max(...samples.map(({ megabytes }) => megabytes)),
  }
}

export function percentile(samples, share) {
  return samples.toSorted((a, b) => a - b)[Math.ceil(share * samples.length) - 1]
}
