import fs from 'node:fs'
import path from 'node:path'
import { PREFIX } from '../../scripts/hosts/wine'
import { lampProject } from '../support/lamp'
import { handleOf } from '../support/server'
import { until } from '../support/sandbox'
import { NODE, onDriveZ, Windows } from '../support/windows'

const PRELOAD = onDriveZ(path.join(__dirname, 'no-keep-alive.js')).replaceAll('\\', '/')
const CLIENT = { NODE_OPTIONS: `--require "${PRELOAD}"` }
const RENUMBER = [{ op: 'renumberEndpoint', endpoint: 1, to: 5 }]

async function serve(windows, more = '') {
  const run = windows.startZapline(`server lamp.zap --httpPort 0 --json${more}`)
  return { ...handleOf(JSON.parse(await run.firstLine()).url), run }
}

test('the server serves the editor, edits, tells its windows, saves and generates', async () => {
  const windows = new Windows(lampProject())
  const { api, session, raw, window, run } = await serve(windows)
  const page = await raw('GET', '/')
  const script = /src="\.?(\/[^"]+\.js)"/.exec(page.text)[1]
  expect([page.status, (await raw('GET', script)).status]).toEqual([200, 200])

  const { events, close } = await window(session)
  await api.apply({ session, operations: RENUMBER })
  await until(() => events.length > 0)
  close()
  await api.save({ session })
  expect(windows.box.read('lamp.zap')).toContain('"endpointId": 5')
  await api.trust({ path: 'D:\\gen\\gen.json' })
  await api.generate({ session, templates: 'D:\\gen\\gen.json', folder: 'D:\\out' })
  expect(windows.box.read('out/out.txt')).toBe('ok')

  expect((await api.open({ file: 'd:/LAMP.zap' })).id).toBe(session)
  expect(await api.listFolder({ path: 'D:\\' })).toMatchObject({ separator: '\\', parent: null })
  expect((await windows.succeed('status', CLIENT)).stdout).toContain('lamp.zap')
  expect((await windows.succeed('stop', CLIENT)).stdout).toContain('Stopped 1 server')
  expect((await run.done).status).toBe(0)
})

test('work that could not be saved outlives a killed server', async () => {
  const windows = new Windows(lampProject())
  const first = await serve(windows)
  await first.api.apply({ session: first.session, operations: RENUMBER })
  const holder = await windows.hold('lamp.zap')
  await expect(first.api.save({ session: first.session })).rejects.toThrow('another program has it open')
  await Promise.all([holder.kill(), first.run.kill()])

  const { api, session } = await serve(windows)
  await api.save({ session })
  expect(windows.box.read('lamp.zap')).toContain('"endpointId": 5')
})

test('with --tempState it leaves nothing behind', async () => {
  const windows = new Windows(lampProject())
  const { stdout } = await windows.exec(NODE, ['-p', 'os.tmpdir().slice(3).replaceAll(path.sep, "/")'])
  const temporaries = () => fs.readdirSync(path.join(PREFIX, 'drive_c', stdout.trim()))
  const before = temporaries()
  const run = windows.startZapline('server lamp.zap --httpPort 0 --json --tempState')
  const { api } = handleOf(JSON.parse(await run.firstLine()).url)
  expect(temporaries()).toHaveLength(before.length + 1)
  await api.stop()
  expect([(await run.done).status, temporaries()]).toEqual([0, before])
})
