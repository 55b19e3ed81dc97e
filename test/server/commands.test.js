import { newDevice } from '../support/dimmer'
import { serve } from '../support/server'

const factsIn = (stdout) => JSON.parse(/-- JSON START --\n(.*)\n-- JSON END --/.exec(stdout)[1])

test('status and stop find a running server, and say so when there is none', async () => {
  const box = await newDevice()
  expect(factsIn((await box.succeed('status')).stdout)).toEqual({ zapServerStatus: 'missing' })
  const server = await serve(box, 'app.zap')
  const { stdout } = await box.succeed('status')
  expect(factsIn(stdout)).toMatchObject({
    zapServerStatus: 'running',
    featureLevel: 110,
    url: server.url.split('#')[0],
  })
  expect(stdout).toContain('\n  app.zap\n')

  expect((await box.succeed('stop')).stdout).toMatch(/^Stopped 1 server/)
  expect(await server.run.done).toMatchObject({ status: 0, stderr: '' })
  expect((await box.succeed('stop')).stdout).toBe('No server is running.\n')
  expect(box.list('state')).toEqual(['sessions.sqlite'])
})

test("--reuseZapInstance opens the file in the running server, with this launch's packages", async () => {
  const box = await newDevice()
  const server = await serve(box)
  const { url } = factsIn((await box.succeed('server app.zap --reuseZapInstance --gen gen/gen.json')).stdout)
  expect(url.startsWith(server.url)).toBe(true)
  expect((await server.api.preview({ session: url.split('#/')[1], templates: 'gen/gen.json' })).content).toBe(
    'ok',
  )
})

test('--watchdogTimer stops a server that nothing uses, and waits for its last window', async () => {
  const server = await serve(await newDevice(), '--watchdogTimer 1500')
  const window = await server.window()
  await new Promise((resolve) => setTimeout(resolve, 2500))
  await server.api.status()
  window.close()
  expect(await server.run.done).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('nothing used the server'),
  })
})

test('a port in use, a bad number and a bad file each get their message', async () => {
  const box = await newDevice()
  const { port } = await serve(box)
  box.write('bad.zap', '{')
  expect(await box.run(`server --httpPort ${port}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('unusable-port'),
  })
  expect((await box.run('server --httpPort 70000')).status).toBe(2)
  expect(await box.run('server bad.zap --httpPort 0')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^bad.zap:1:2: error/),
  })
})

test('--tempState and --stateDirectory keep sessions apart from the usual ones', async () => {
  const box = await newDevice()
  await serve(box, 'app.zap --tempState')
  await serve(box, 'app.zap --stateDirectory ~/elsewhere')
  expect(box.exists('state')).toBe(false)
  expect(
    JSON.parse((await box.succeed('status --json --stateDirectory ~/elsewhere')).stdout).sessions,
  ).toHaveLength(1)
})

test.each([
  ['damaged-state', 'state/sessions.sqlite'],
  ['unusable-state', 'state'],
])('it still serves after %s', async (code, file) => {
  const box = await newDevice()
  box.write(file, 'This is no database. '.repeat(100))
  const { api, run } = await serve(box)
  expect(await api.changeSettings({ theme: 'dark' })).toEqual({ theme: 'dark' })
  expect(run.stderr).toContain(`warning ${code}`)
})
