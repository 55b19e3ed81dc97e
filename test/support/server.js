import http from 'node:http'
import * as v from 'valibot'
import WebSocket from 'ws'
import { createClient } from '#shared/rest/client'
import { CONTRACT } from '#shared/rest/contract'
import { senderTo } from '#electron/server/remote'
import { until } from './sandbox'

const stoppers = []
afterEach(() => Promise.all(stoppers.splice(0).map((stop) => stop())))

/** Checks every answer against the contract. */
function checkedClient(address) {
  const client = createClient(senderTo(address))
  const checked =
    (name) =>
    async (input = {}) => {
      const output = await client[name](input)
      expect(v.parse(CONTRACT[name].output, output)).toEqual(output)
      return output
    }
  return Object.fromEntries(Object.keys(client).map((name) => [name, checked(name)]))
}

export function handleOf(url) {
  const { port, searchParams, hash } = new URL(url)
  const address = { port: Number(port), token: searchParams.get('token') }
  return {
    ...address,
    url,
    session: hash.slice(2) || undefined,
    api: checkedClient(address),

    /** A request with exactly these headers, beside the token unless that is set to undefined. */
    raw(method, path, { headers, body } = {}) {
      const all = { authorization: `Bearer ${address.token}`, 'content-type': 'application/json', ...headers }
      const given = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined))
      return new Promise((resolve, reject) => {
        const request = http.request(
          { host: '127.0.0.1', port, method, path, headers: given },
          async (response) => {
            const text = Buffer.concat(await response.toArray()).toString()
            const code = text.startsWith('{"diagnostics"') ? JSON.parse(text).diagnostics[0].code : undefined
            resolve({ status: response.statusCode, headers: response.headers, text, code })
          },
        )
        request.on('error', reject).end(typeof body === 'object' ? JSON.stringify(body) : body)
      })
    },

    /** Connects as a window does. Gives the events so far, or rejects if the server refuses. */
    window(session, { token = address.token, origin } = {}) {
      const socket = new WebSocket(
        `ws://127.0.0.1:${port}/api/events${session ? `?session=${session}` : ''}`,
        ['zapline', token],
        { origin },
      )
      const events = []
      socket.on('message', (data) => events.push(JSON.parse(data)))
      return new Promise((resolve, reject) =>
        socket.on('error', reject).on('open', () => resolve({ events, close: () => socket.close() })),
      )
    },
  }
}

/** Runs `server` in this process. */
export async function serve(box, args = '') {
  const interruption = new AbortController()
  const run = box.start(`server --httpPort 0 --json ${args}`, { signal: interruption.signal })
  const stop = () => (interruption.abort(), run.done)
  stoppers.push(stop)
  await Promise.race([
    until(() => run.stdout !== ''),
    run.done.then(({ stderr }) => Promise.reject(new Error(stderr))),
  ])
  return { ...handleOf(JSON.parse(run.stdout).url), run, stop }
}

/** Runs `server` as a process of its own, which can be killed. */
export async function spawnServer(box, args = []) {
  const child = box.spawn(['server', '--httpPort', '0', '--json', ...args])
  const kill = () => (child.kill('SIGKILL'), child.done)
  stoppers.push(kill)
  const line = await new Promise((resolve, reject) => {
    child.stdout.once('data', resolve)
    child.done.then(({ stderr }) => reject(new Error(stderr)))
  })
  return { ...handleOf(JSON.parse(line).url), kill }
}

export async function eventually(check) {
  for (const deadline = Date.now() + 15_000; ; await new Promise((resolve) => setTimeout(resolve, 25))) {
    try {
      return await check()
    } catch (error) {
      if (Date.now() > deadline) throw error
    }
  }
}
