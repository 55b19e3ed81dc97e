import fs from 'node:fs'
import { Report } from '#shared/diagnostics/report'
import { clientOf } from '#electron/server/remote'
import { startServer } from '#electron/server/server'
import { Cache } from '#electron/store/cache'
import { openState } from '#electron/store/state-database'
import { FROM_THE_FILE } from '#electron/workspace/loading/choose-packages'
import { edit, inspect, newDevice } from '../support/dimmer'
import { changedLines } from '../support/documents'
import { eventually, serve, spawnServer } from '../support/server'

const setOnTime = (value) => ({
  op: 'setAttribute',
  endpoint: 1,
  cluster: 6,
  attribute: 'OnTime',
  default: value,
})
const onTimeOnDisk = (box, file) => inspect(box, file).attribute(1, 'On/Off', 'OnTime').defaultValue

function editorOf({ api, session }) {
  return {
    view: () => api.session({ session }),
    set: async (value) => (await api.apply({ session, operations: [setOnTime(value)] })).session,
    moveTo: (position) => api.moveInHistory({ session, position }),
    save: (more) => api.save({ session, ...more }),
    onTime: async () =>
      (await api.cluster({ session, endpoint: 1, cluster: '6', side: 'server' })).attributes[1].default,
  }
}

async function light() {
  const box = await newDevice('Light')
  const server = await serve(box, 'app.zap')
  return { box, server, ...server, ...editorOf(server) }
}

describe('saving', () => {
  test('changes one line, and undoing past a save gives the first bytes back', async () => {
    const { box, set, save, moveTo } = await light()
    const original = box.read('app.zap')
    expect(await set(5)).toMatchObject({
      isDirty: true,
      history: { undo: 'endpoint 1, On/Off: OnTime default 0 → 5' },
    })
    expect(box.read('app.zap')).toBe(original)
    expect((await save()).isDirty).toBe(false)
    expect(changedLines(original, box.read('app.zap')).added).toHaveLength(1)
    expect((await moveTo(0)).isDirty).toBe(true)
    await save()
    expect(box.read('app.zap')).toBe(original)
  })

  test('is still needed after the saved state has left the history', async () => {
    const { set, save, moveTo } = await light()
    await set(5)
    await save()
    await moveTo(0)
    expect(await set(6)).toMatchObject({ isDirty: true, history: { position: 1, redo: null } })
  })

  test('elsewhere moves the session, and keeps its packages', async () => {
    const { box, api, session, set, save } = await light()
    await set(5)
    expect(await save({ file: 'deep/copy.zap' })).toMatchObject({
      name: 'copy.zap',
      problems: [{ severity: 'note' }],
    })
    expect([onTimeOnDisk(box), onTimeOnDisk(box, 'deep/copy.zap')]).toEqual(['0', '5'])
    await box.succeed('generate deep/copy.zap -o out')
    expect((await api.open({ file: 'app.zap' })).id).not.toBe(session)
  })

  test('never replaces a file with unsaved work in another window', async () => {
    const { api, set } = await light()
    await set(5)
    const { id } = await api.open({ example: 'light' })
    await expect(api.save({ session: id, file: 'app.zap', overwrite: true })).rejects.toMatchObject({
      status: 409,
    })
  })

  test('a new device needs a file, and an example takes its XML along', async () => {
    const { box, api } = await light()
    const created = await api.open({ deviceTypes: ['Plug'], zcl: ['zcl/zcl.json'] })
    expect(created).toMatchObject({ file: null, isDirty: true })
    await expect(api.save({ session: created.id })).rejects.toMatchObject({ status: 400 })
    await api.save({ session: (await api.open({ example: 'sensor' })).id, file: 'mine/frost.zap' })
    expect(box.list('mine')).toEqual(['frost-watch.xml', 'frost.zap'])
    expect(inspect(box, 'mine/frost.zap').zap.package.at(-1).path).toBe('frost-watch.xml')
    expect(await api.start()).toMatchObject({
      recent: [{ name: 'frost.zap' }, { name: 'app.zap' }],
      unsaved: [{ name: 'untitled.zap' }],
      packs: [{ title: 'Matter' }, { title: 'Zigbee' }, { location: box.path('zcl/zcl.json') }],
    })
  })

  test('closing needs it, or a word to discard', async () => {
    const { api, session, set, view } = await light()
    await set(5)
    await expect(api.close({ session })).rejects.toMatchObject({ status: 409 })
    await api.close({ session, discard: true })
    await expect(view()).rejects.toMatchObject({ status: 404 })
  })
})

test('after each edit a session shows and generates what a fresh server does with its text', async () => {
  const box = await newDevice('Plug')
  const edited = await serve(box, 'app.zap')
  const onOff = (endpoint) => ({ endpoint, cluster: '0x0006', side: 'server' })
  const look = async ({ api, session }) => {
    const { endpoints, problems, footprint } = await api.session({ session })
    const shown = endpoints.filter(({ id }) => id > 0).map(({ id }) => api.cluster({ session, ...onOff(id) }))
    const { content } = await api.preview({ session, templates: 'matter-idl' })
    return { endpoints, problems, footprint, clusters: await Promise.all(shown), content }
  }
  for (const operation of [
    { op: 'setAttribute', ...onOff(1), attribute: 'OnOff', singleton: true },
    { op: 'duplicateEndpoint', endpoint: 1 },
    { op: 'addDeviceType', endpoint: 2, deviceType: 'Light' },
    { op: 'removeDeviceType', endpoint: 2, deviceType: 'Plug' },
    { op: 'setCluster', endpoint: 1, cluster: 'Binding', enabled: true },
    { op: 'duplicateEndpoint', endpoint: 2 },
    { op: 'deleteEndpoint', endpoint: 1 },
    { op: 'setAttribute', ...onOff(3), attribute: 'OnTime', included: false },
  ]) {
    await edited.api.apply({ session: edited.session, operations: [operation] })
    box.write('copy.zap', (await edited.api.text({ session: edited.session })).text)
    const fresh = await serve(box, 'copy.zap --tempState')
    expect(await look(edited)).toEqual(await look(fresh))
    await fresh.stop()
  }
})

describe('several windows', () => {
  test('share the session of one file, by any path, and hear of each edit', async () => {
    const { box, server, api, session, set } = await light()
    fs.symlinkSync(box.path('app.zap'), box.path('link.zap'))
    expect((await api.open({ file: 'link.zap' })).id).toBe(session)
    const { events } = await server.window(session)
    const { revision } = await set(5)
    await eventually(() => expect(events.at(-1)).toEqual({ type: 'changed', revision }))
  })

  test('edit different files against different packs, and each browser has its own list', async () => {
    const { server, api, view } = await light()
    const opened = await server.raw('POST', '/api/sessions', { body: { example: 'switch' } })
    const [cookie] = opened.headers['set-cookie']
    expect(cookie).toMatch(/HttpOnly; SameSite=Strict/)
    const listed = await server.raw('GET', '/api/sessions', { headers: { cookie: cookie.split(';')[0] } })
    expect(JSON.parse(listed.text)).toMatchObject([{ name: 'switch.zap' }])
    expect(await api.sessions()).toEqual([])
    expect([JSON.parse(opened.text).protocol, (await view()).protocol]).toEqual(['zigbee', 'matter'])
  })
})

describe('a file that another program changes', () => {
  test('is reloaded if nothing is unsaved', async () => {
    const { box, onTime, view } = await light()
    await edit(box, 'set 1/OnOff/OnTime --default 7')
    await eventually(async () => expect(await onTime()).toBe('7'))
    expect(await view()).toMatchObject({ isDirty: false, conflict: null })
  })

  test.each([
    ['mine', ({ save }) => save({ overwrite: true }), '5'],
    ['theirs', ({ api, session }) => api.revert({ session }), '7'],
  ])('waits for the user otherwise, who can choose %s', async (_, choose, kept) => {
    const editor = await light()
    await editor.set(5)
    await edit(editor.box, 'set 1/OnOff/OnTime --default 7')
    await expect(editor.save()).rejects.toMatchObject({ status: 409 })
    await eventually(async () => expect((await editor.view()).conflict).toMatchObject({ kind: 'changed' }))
    expect(await choose(editor)).toMatchObject({ isDirty: false, conflict: null })
    expect([await editor.onTime(), onTimeOnDisk(editor.box)]).toEqual([kept, kept])
  })

  test('stays shown while it is broken or gone', async () => {
    const { box, view, onTime } = await light()
    const original = box.read('app.zap')
    const conflictBecomes = (conflict) =>
      eventually(async () => expect((await view()).conflict).toEqual(conflict))
    box.write('app.zap', `<<<<<<< ours\n${original}`)
    await conflictBecomes({ kind: 'unreadable', detail: expect.stringContaining('merge conflict') })
    fs.rmSync(box.path('app.zap'))
    await conflictBecomes(expect.objectContaining({ kind: 'deleted' }))
    expect(await onTime()).toBe('0')
    box.write('app.zap', original)
    await conflictBecomes(null)
  })

  test('shows at once if it is XML of the data model', async () => {
    const { box, view } = await light()
    box.replace('zcl/lamp.xml', '<typeName>Light<', '<typeName>Lantern<')
    await eventually(async () => expect((await view()).endpoints[1].deviceTypes[0].title).toBe('Lantern'))
  })
})

test('a file whose SDK is gone opens, and works again with another', async () => {
  const box = await newDevice('Light')
  fs.renameSync(box.path('zcl'), box.path('moved'))
  const { api, session } = await serve(box, 'app.zap')
  expect(await api.session({ session })).toMatchObject({
    hasModel: false,
    endpoints: [{ id: 0 }, { id: 1 }],
    packages: [{ state: 'missing' }, {}],
  })
  expect((await api.addPackage({ session, path: 'moved/zcl.json' })).session).toMatchObject({
    hasModel: true,
    problems: [],
  })
})

describe('after a server is killed', () => {
  test('its unsaved work is offered back, with the history', async () => {
    const box = await newDevice('Light')
    const killed = await spawnServer(box, ['app.zap'])
    for (const value of [5, 6]) await editorOf(killed).set(value)
    await editorOf(killed).moveTo(1)
    const next = await serve(box)
    expect((await next.api.start()).unsaved).toEqual([])
    await killed.kill()

    expect((await next.api.start()).unsaved).toMatchObject([{ name: 'app.zap' }])
    const { id: session, ...view } = await next.api.open({ file: 'app.zap' })
    expect(view).toMatchObject({ isRecovered: true, isDirty: true, history: { position: 1 } })
    const editor = editorOf({ ...next, session })
    expect(await editor.onTime()).toBe('5')
    await editor.moveTo(2)
    expect((await next.api.keepRecovered({ session, isRecovered: false })).isRecovered).toBe(false)
    await editor.save()
    expect(onTimeOnDisk(box)).toBe('6')
  })

  test('a file that changed meanwhile is not overwritten', async () => {
    const box = await newDevice('Light')
    const killed = await spawnServer(box, ['app.zap'])
    await editorOf(killed).set(5)
    await killed.kill()
    await edit(box, 'set 1/OnOff/OnTime --default 7')
    expect(await editorOf(await serve(box, 'app.zap')).view()).toMatchObject({
      isRecovered: true,
      conflict: { kind: 'changed' },
    })
  })
})

test('an idle session expires, unless it has unsaved work or a window', async () => {
  const box = await newDevice('Light')
  for (const name of ['clean', 'dirty']) box.write(`${name}.zap`, box.read('app.zap'))
  const state = openState(box.path('state'))
  const options = {
    cwd: box.folder,
    env: {},
    cache: new Cache(),
    choice: FROM_THE_FILE,
    state,
    port: 0,
    watchdog: 0,
    sessionLife: 1500,
  }
  const server = await startServer(options, new Report())
  const api = clientOf(server)
  const { default: WebSocket } = await import('ws')
  const watched = await api.open({ file: 'app.zap' })
  new WebSocket(`ws://127.0.0.1:${server.port}/api/events?session=${watched.id}`, ['zapline', server.token])
  await editorOf({ api, session: (await api.open({ file: 'dirty.zap' })).id }).set(5)
  await api.open({ file: 'clean.zap' })

  await eventually(async () =>
    expect((await api.status({})).sessions.map(({ name }) => name)).toEqual(['app.zap', 'dirty.zap']),
  )
  expect(state.prepare('SELECT count(*) FROM SOURCE').pluck().get()).toBe(4)
  server.stop()
  await server.stopped
  state.close()
})
