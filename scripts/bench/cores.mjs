// Whether a big template set would gain from more cores: one process, against one for each core that share its templates.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { promisify } from 'node:util'
import { generate, SDK_WIDE } from './generation.mjs'
import { freshFolder, percentile } from './measure.mjs'

const BIG_SETS = ['app-common', 'Darwin tool', 'Darwin']

/** Writes a manifest with some of the templates of another, in a folder of its own. */
function partOf(file, templates) {
  const manifest = JSON.parse(fs.readFileSync(file, 'utf8'))
  const whole = (name) => path.resolve(path.dirname(file), name)
  const moved = (list = []) => list.map((it) => ({ ...it, path: whole(it.path) }))
  const part = path.join(freshFolder(), 'templates.json')
  const resources = Object.entries(manifest.resources ?? {}).map(([key, name]) => [key, whole(name)])
  const paths = {
    override: manifest.override && whole(manifest.override),
    partials: moved(manifest.partials),
    templates: moved(templates),
    resources: Object.fromEntries(resources),
  }
  fs.writeFileSync(part, JSON.stringify({ ...manifest, ...paths }))
  return part
}

async function compare(file, timeTogether, rounds) {
  const costs = []
  for (const template of JSON.parse(fs.readFileSync(file, 'utf8')).templates) {
    const part = partOf(file, [template])
    await timeTogether([part])
    costs.push({ template, seconds: await timeTogether([part]) })
  }
  // The shares are as even as knowing every cost beforehand can make them.
  const least = Math.min(...costs.map(({ seconds }) => seconds))
  const shares = Array.from({ length: Math.min(os.availableParallelism(), costs.length) }, () => ({
    seconds: 0,
    templates: [],
  }))
  for (const { template, seconds } of costs.sort((a, b) => b.seconds - a.seconds)) {
    const [lightest] = shares.sort((a, b) => a.seconds - b.seconds)
    lightest.seconds += seconds - least + Number.EPSILON
    lightest.templates.push(template)
  }
  const parts = shares.map(({ templates }) => partOf(file, templates))
  const [alone, shared] = [[], []]
  for (let round = 0; round < 3 * rounds; round++) {
    alone.push(await timeTogether([file]))
    shared.push(await timeTogether(parts))
  }
  return { alone: percentile(alone, 0.5), shared: percentile(shared, 0.5) }
}

export async function* coreCases(sdk, program, rounds) {
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ZAPLINE_CACHE_DIR: freshFolder() }
  const timeTogether = async (manifests) => {
    const started = performance.now()
    await Promise.all(
      manifests.map((it) => promisify(execFile)(program, generate(it, []), { cwd: sdk, env })),
    )
    return (performance.now() - started) / 1000
  }
  for (const name of BIG_SETS)
    yield { name, ...(await compare(path.resolve(sdk, SDK_WIDE[name]), timeTogether, rounds)) }
}
