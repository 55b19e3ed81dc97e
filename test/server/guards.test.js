import fs from 'node:fs'
import { requestFor } from '#shared/rest/client'
import { ROUTES } from '#shared/rest/routes'
import { newDevice, withTelltale } from '../support/dimmer'
import { serve } from '../support/server'

const STATUS = '/api/server'

test('every route needs the token, which differs at each launch', async () => {
  const box = await newDevice()
  const [server, other] = [await serve(box, 'app.zap'), await serve(box)]
  for (const authorization of [undefined, `Bearer ${other.token}`, server.token]) {
    for (const name of Object.keys(ROUTES)) {
      const { method, path } = requestFor(name, { session: server.session })
      expect([name, (await server.raw(method, path, { headers: { authorization } })).status]).toEqual([
        name,
        401,
      ])
    }
  }
  await expect(server.window(server.session, { token: other.token })).rejects.toThrow('401')
  expect((await server.raw('GET', STATUS)).status).toBe(200)
})

test("another host's name is refused, even with the token, and even for the interface", async () => {
  const server = await serve(await newDevice())
  const statusFor = async (host, path = STATUS) =>
    (await server.raw('GET', path, { headers: { host } })).status
  expect([
    await statusFor('example.test'),
    await statusFor('localhost.example.test'),
    await statusFor('example.test', '/'),
  ]).toEqual([403, 403, 403])
  expect(await statusFor(`localhost:${server.port}`)).toBe(200)
})

test('another origin is refused, unless --allowCors, which still needs the token', async () => {
  const box = await newDevice()
  const [strict, open] = [await serve(box), await serve(box, '--allowCors')]
  const origin = 'http://127.0.0.1:1'
  expect(await strict.raw('GET', STATUS, { headers: { origin } })).toMatchObject({
    status: 403,
    code: 'foreign-request',
  })
  expect(
    (await strict.raw('GET', STATUS, { headers: { origin: `http://127.0.0.1:${strict.port}` } })).status,
  ).toBe(200)
  await expect(strict.window(undefined, { origin })).rejects.toThrow('403')

  const allowed = { 'access-control-allow-origin': origin }
  expect(await open.raw('OPTIONS', STATUS, { headers: { origin, authorization: undefined } })).toMatchObject({
    status: 204,
    headers: allowed,
  })
  expect(await open.raw('GET', STATUS, { headers: { origin } })).toMatchObject({
    status: 200,
    headers: allowed,
  })
  expect((await open.raw('GET', STATUS, { headers: { origin, authorization: undefined } })).status).toBe(401)
})

const onLinux = process.platform === 'linux' ? test : test.skip

onLinux('it listens on loopback only, and keeps its token from other users', async () => {
  const box = await newDevice()
  const { port } = await serve(box)
  const hexPort = port.toString(16).toUpperCase().padStart(4, '0')
  const listening = fs
    .readFileSync('/proc/net/tcp', 'utf8')
    .match(new RegExp(`\\w+:${hexPort}(?= 0+:0000 0A)`, 'g'))
  expect(listening).toEqual([`0100007F:${hexPort}`])
  expect(fs.statSync(box.path('state/sessions.sqlite')).mode & 0o077).toBe(0)
})

test('the interface is served with a policy against inline scripts, and nothing beside it is', async () => {
  const server = await serve(await newDevice())
  const { status, headers } = await server.raw('GET', '/', { headers: { authorization: undefined } })
  expect([status, headers['content-security-policy']]).toEqual([
    200,
    expect.stringContaining("default-src 'self'"),
  ])
  expect((await server.raw('GET', '/..%2fcli.js')).status).toBe(404)
})

describe('a template package that a file only names', () => {
  const request = { templates: 'gen/gen.json' }
  const stateOf = async ({ api, session }) => (await api.session({ session })).packages[1].state

  test('runs only while it is trusted, which outlives the server', async () => {
    const box = await newDevice()
    const hasRun = withTelltale(box)
    const first = await serve(box, 'app.zap')
    const { session } = first
    expect(await stateOf(first)).toBe('untrusted')
    await expect(first.api.preview({ session, ...request })).rejects.toMatchObject({ status: 403 })
    await expect(first.api.generate({ session, ...request, folder: 'out' })).rejects.toMatchObject({
      status: 403,
    })
    expect(hasRun()).toBe(false)
    await first.api.trust({ path: 'gen/gen.json' })
    await first.stop()

    const second = await serve(box, 'app.zap')
    expect((await second.api.preview({ session, ...request })).content).toBe('ok')
    expect(hasRun()).toBe(true)
    await second.api.distrust({ path: 'gen/gen.json' })
    expect(await stateOf(second)).toBe('untrusted')
  })

  test('is trusted if the user gave it at launch, or picked it', async () => {
    expect(await stateOf(await serve(await newDevice(), 'app.zap --gen gen/gen.json'))).toBe('used')
    const server = await serve(await newDevice(), 'app.zap')
    await server.api.addPackage({ session: server.session, path: 'gen/gen.json' })
    expect(await stateOf(server)).toBe('used')
  })
})
