// Times `run` from the start of its process to the line with the QR code, inside a network namespace.
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { makeNetwork } from '../../test/support/network.js'
import { freshFolder, summarize } from './measure.mjs'

const LIGHT = path.join(import.meta.dirname, '../../examples/light/light.zap')

/** Each run is a new device, so it has to make its keys. The first only fills the cache. */
export async function startLight(program, rounds) {
  const [network, cache, samples] = [await makeNetwork(), freshFolder(), []]
  try {
    for (let run = 0; run <= rounds; run++) {
      const env = {
        ...process.env,
        NODE_EXTRA_CA_CERTS: undefined,
        ZAPLINE_CACHE_DIR: cache,
        ZAPLINE_STATE_DIR: freshFolder(),
      }
      const started = performance.now()
      const child = network.spawn(process.execPath, [program, 'run', LIGHT, '--json'], { env })
      await Promise.race([once(child.stdout, 'data'), child.done])
      const seconds = (performance.now() - started) / 1000
      if (!child.output.stdout.includes('"qrCode":"MT:'))
        throw new Error(`run failed:\n${(await child.done).stderr}`)
      const [, kilobytes] = /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${child.pid}/status`, 'utf8'))
      samples.push({ seconds, megabytes: kilobytes / 1024 })
      child.kill('SIGINT')
      await child.done
    }
  } finally {
    await network.close()
  }
  return summarize(samples.slice(1))
}
