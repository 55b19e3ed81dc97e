import { once } from 'node:events'
import http from 'node:http'
import { Launch } from '#electron/store/launches'
import { openState } from '#electron/store/state-database'
import { newDevice } from '../support/dimmer'
import { serve } from '../support/server'

const endings = []
afterEach(() => endings.splice(0).forEach((end) => end()))

/** Holds a server's lock, while its port has this listener or none. */
async function announceStranger(box, listener) {
  const stranger = http.createServer(listener).listen(0, '127.0.0.1')
  await once(stranger, 'listening')
  const { port } = stranger.address()
  if (!listener) stranger.close()
  const state = openState(box.path('state'))
  const launch = new Launch(state)
  launch.announce({ port, token: 'token' })
  endings.push(() => (stranger.close().closeAllConnections(), launch.end(), state.close()))
  return port
}

test.each([
  ['the connection is refused', undefined],
  ['no answer came in 5 seconds', () => undefined],
  ['another program answers there', (_, response) => response.end('<html>')],
  ['another program answers there', (_, response) => response.end('{}')],
])('status survives when %s', async (reason, listener) => {
  const box = await newDevice()
  const port = await announceStranger(box, listener)
  const { stdout, stderr } = await box.succeed('status --json')
  expect(JSON.parse(stdout)).toEqual({ zapServerStatus: 'unreachable' })
  expect(stderr).toContain(
    `warning unreachable-server: the server on port ${port} is running, but cannot be reached: ${reason}`,
  )
})

test('status, --reuseZapInstance and stop go on to the server that answers', async () => {
  const box = await newDevice()
  const server = await serve(box)
  await announceStranger(box)
  expect(JSON.parse((await box.succeed('status --json')).stdout).url).toBe(server.url)
  expect((await box.succeed('server app.zap --reuseZapInstance')).stdout).toContain(server.url)
  expect(await box.run('stop')).toEqual({
    status: 1,
    stdout: 'Stopped 1 server. Unsaved work is kept.\n',
    stderr: expect.stringContaining('error unreachable-server'),
  })
  expect((await server.run.done).status).toBe(0)
})
