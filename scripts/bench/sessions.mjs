// Many sessions edit at once, each as fast as it is answered. A refusal or a lost edit ends the benchmark.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { LIGHT, ZCL } from './generation.mjs'
import { freshFolder } from './measure.mjs'

export const SESSIONS = 50
const ON_TIME = 0x4001
const NEW_ENDPOINTS = Array.from({ length: 10 }, (_, index) => 10 + index)

function clientOf(url) {
  const headers = {
    authorization: `Bearer ${url.searchParams.get('token')}`,
    'content-type': 'application/json',
  }
  return async (method, route, body) => {
    const response = await fetch(`${url.origin}/api${route}`, { method, headers, body: JSON.stringify(body) })
    const text = await response.text()
    assert.ok(response.ok, text)
    return JSON.parse(text)
  }
}

async function editAndSave(request, { id, file }, value, samples) {
  for (const endpoint of NEW_ENDPOINTS) {
    for (const operation of [
      { op: 'addEndpoint', endpoint, deviceTypes: [0x10a] },
      { op: 'setAttribute', endpoint, cluster: 6, attribute: ON_TIME, default: value },
    ]) {
      const started = performance.now()
      await request('POST', `/sessions/${id}/operations`, { operations: [operation] })
      samples.push(performance.now() - started)
    }
  }
  await request('PUT', `/sessions/${id}/file`, {})
  const { endpoints, endpointTypes } = JSON.parse(fs.readFileSync(file, 'utf8'))
  const saved = NEW_ENDPOINTS.map((endpoint) => {
    const { clusters } = endpointTypes[endpoints.find((it) => it.endpointId === endpoint).endpointTypeIndex]
    return Number(
      clusters.find(({ code }) => code === 6).attributes.find(({ code }) => code === ON_TIME).defaultValue,
    )
  })
  assert.deepEqual(
    saved,
    NEW_ENDPOINTS.map(() => value),
  )
}

/** Gives the milliseconds of each edit, and of all of them with the saves. */
export async function editAtOnce(sdk, program) {
  const folder = freshFolder()
  const env = { ...process.env, ZAPLINE_CACHE_DIR: freshFolder(), ZAPLINE_STATE_DIR: freshFolder() }
  const server = spawn(program, ['server', '--httpPort', '0', '--json'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  try {
    const request = clientOf(new URL(JSON.parse(await once(server.stdout, 'data')).url))
    const sessions = await Promise.all(
      Array.from({ length: SESSIONS }, (_, index) => {
        const file = path.join(folder, `${index}.zap`)
        fs.copyFileSync(path.join(sdk, LIGHT), file)
        return request('POST', '/sessions', { file, zcl: [path.join(sdk, ZCL)] })
      }),
    )
    const [samples, started] = [[], performance.now()]
    await Promise.all(sessions.map((session, index) => editAndSave(request, session, index + 1, samples)))
    return { samples, total: performance.now() - started }
  } finally {
    server.kill()
    await once(server, 'close')
  }
}
