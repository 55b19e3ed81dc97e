import { withPatches } from '#shared/operations/patch'
import { ROUTES } from '#shared/rest/routes'
import { newDevice } from '../support/dimmer'
import { templateManifest } from '../support/lamp'
import { newLight } from '../support/pics'
import { serve } from '../support/server'

const ON_OFF = { endpoint: 1, cluster: '0x0006', side: 'server' }
const named = (rows, name) => rows.find((it) => it.name === name)

async function editing(device = 'Light', args = '') {
  const box = await newDevice(device)
  const server = await serve(box, `app.zap ${args}`)
  const { api, session } = server
  const apply = (...operations) => api.apply({ session, operations })
  return { box, server, api, session, apply }
}

test('the OpenAPI document has every route, with its parameters and its body', async () => {
  const { api } = await editing()
  const { paths } = await api.describe()
  const operations = Object.values(paths).flatMap(Object.values)
  const releasedNames = Object.keys(ROUTES).map((it) => (it === 'applyForPatches' ? 'applyBriefly' : it))
  expect(operations.map(({ operationId }) => operationId).sort()).toEqual(releasedNames.sort())
  expect(paths['/api/sessions/{session}/preview'].get.parameters).toMatchObject([
    { name: 'session', in: 'path', required: true },
    { name: 'templates', in: 'query', required: true },
    { name: 'file', in: 'query', required: false },
  ])
  const { schema } = paths['/api/sessions/{session}/operations'].post.requestBody.content['application/json']
  expect(schema.required).toEqual(['operations'])
  expect(JSON.stringify(schema)).toContain('setAttribute')
})

test('no GET changes anything, and a repeated PUT changes nothing more', async () => {
  const { box, api, session, apply } = await editing()
  await apply({ op: 'setAttribute', ...ON_OFF, attribute: 'OnTime', default: 5 })
  const snapshot = async () => [await api.session({ session }), box.read('app.zap'), box.list('.')]
  const before = await snapshot()
  const inputs = {
    packDeviceTypes: { zcl: 'zcl/zcl.json' },
    deviceTypes: { session },
    session: { session },
    unvalidatedSession: { session },
    text: { session },
    findings: { session },
    designs: { session },
    review: { session, subject: 'unsaved' },
    sdks: { session },
    runningDevice: { session },
    clusters: { session, endpoint: 1 },
    cluster: { session, ...ON_OFF },
    search: { session, text: 'on' },
    preview: { session, templates: 'matter-idl' },
  }
  for (const [name, [method]] of Object.entries(ROUTES)) if (method === 'GET') await api[name](inputs[name])
  expect(await snapshot()).toEqual(before)

  const undone = await api.moveInHistory({ session, position: 0 })
  expect(await api.moveInHistory({ session, position: 0 })).toEqual(undone)
})

test.each([
  ['POST', '/operations', '{', 400, 'bad-request'],
  ['POST', '/operations', '[]', 400, 'bad-request'],
  ['POST', '/operations', { operations: [{ op: 'paint' }] }, 400, 'unexpected-value'],
  ['POST', '/operations', { operations: [], constructor: 1 }, 400, 'unexpected-value'],
  [
    'POST',
    '/operations',
    {
      operations: [
        { op: 'deleteEndpoint', endpoint: 1 },
        { op: 'deleteEndpoint', endpoint: 9 },
      ],
    },
    422,
    'unknown-endpoint',
  ],
  ['POST', '/packages', { path: 'absent.xml' }, 422, 'unreadable-file'],
  ['POST', '/packages', { path: 'zigbee' }, 422, 'protocol-mismatch'],
  ['POST', '/packages', { path: 'a\0b' }, 400, 'unexpected-value'],
  ['PUT', '/sdk', { folder: 'gen' }, 422, 'no-sdk-here'],
  ['GET', '/reviews/teapot', undefined, 400, 'unexpected-value'],
  ['POST', '/reviews/fixes', { digest: 'old', accepted: [] }, 409, 'stale-review'],
  ['POST', '/ignores', { places: [{ code: 'extra-cluster' }], reason: ' ' }, 400, 'unexpected-value'],
  ['PUT', '/history', { position: 7 }, 422, 'not-allowed'],
  ['PUT', '/history', { position: -1 }, 400, 'unexpected-value'],
  ['PUT', '/file', { file: 'gen/main.zapt' }, 409, 'file-exists'],
  ['GET', '/endpoints/9/clusters', undefined, 404, 'unknown-endpoint'],
  ['GET', '/endpoints/one/clusters', undefined, 400, 'unexpected-value'],
  ['GET', '/endpoints/1/clusters/Teapot/server', undefined, 404, 'unknown-name'],
  ['GET', '/endpoints/1/clusters/%E0/server', undefined, 400, 'bad-request'],
  ['GET', '/preview?templates=matter-idl&file=../x', undefined, 404, 'unknown-name'],
  ['GET', '/operations', undefined, 405, 'unknown-route'],
  ['GET', '/teapot', undefined, 404, 'unknown-route'],
  ['GET', 'x', undefined, 404, 'unknown-session'],
])('%s %s with %j gets %i %s, and changes nothing', async (method, path, body, status, code) => {
  const { server, api, session } = await editing()
  const before = await api.session({ session })
  expect(await server.raw(method, `/api/sessions/${session}${path}`, { body })).toMatchObject({
    status,
    code,
  })
  expect(await api.session({ session })).toEqual(before)
})

test('a body that is not JSON is refused by its type', async () => {
  const { server } = await editing()
  const request = { headers: { 'content-type': 'text/plain' }, body: '{"example":"light"}' }
  expect(await server.raw('POST', '/api/sessions', request)).toMatchObject({
    status: 415,
    code: 'bad-request',
  })
})

test('each row says why it is required, optional or not allowed', async () => {
  const { api, session, apply } = await editing()
  const { features, attributes, commands } = await api.cluster({ session, ...ON_OFF })
  expect(
    [
      named(features, 'Lighting'),
      ...['OnOff', 'OnTime', 'FadeTime', 'Mode'].map((it) => named(attributes, it)),
      named(commands, 'Answer'),
    ].map(({ reason }) => reason),
  ).toEqual([
    'The device type Light requires it',
    'The cluster requires it',
    'Required when feature Lighting is on',
    'Allowed only when feature Fading is on',
    'Optional',
    'The response to Ask',
  ])
  await apply({ op: 'setCluster', endpoint: 1, cluster: 'Source', enabled: true })
  expect((await api.cluster({ session, ...ON_OFF, cluster: 'Source' })).features[1].reason).toBe(
    'Exactly 1 of Wired and Battery must be on',
  )
  expect(named(await api.clusters({ session, endpoint: 1 }), 'On/Off')).toMatchObject({
    server: { isOn: true, status: 'mandatory' },
    client: { isOn: false, status: 'optional' },
  })
})

test('defaults have an editor for their type, and choices without effect are not offered', async () => {
  const { api, session, apply } = await editing()
  await apply({ op: 'setAttribute', ...ON_OFF, attribute: 'FadeTime', default: '0xFF' })
  const { attributes } = await api.cluster({ session, ...ON_OFF })
  expect(Object.fromEntries(attributes.map(({ name, editor }) => [name, editor]))).toMatchObject({
    OnOff: { kind: 'boolean' },
    OnTime: { kind: 'integer', min: '0', max: '1000' },
    FadeTime: { kind: 'integer', max: '254' },
    Mode: { kind: 'enum', items: [{ name: 'Warm' }, { name: 'Cold', value: '2' }] },
    Flags: { kind: 'bitmap' },
    Label: { kind: 'text', maxLength: 8 },
    Served: { kind: 'none' },
    FeatureMap: { kind: 'none' },
  })
  expect(named(attributes, 'FadeTime').default).toBeNull()
  expect(
    attributes.filter(({ storageChoices }) => storageChoices.length === 1).map(({ name }) => name),
  ).toEqual(['Served', 'Times', 'AttributeList'])
  expect(attributes.filter(({ reporting, flags }) => reporting ?? flags)).toEqual([])

  const zigbee = await api.open({ example: 'switch' })
  const power = await api.cluster({ session: zigbee.id, endpoint: 1, cluster: '1', side: 'server' })
  expect(named(power.attributes, 'BatteryPercentageRemaining').reporting).toMatchObject({
    isOn: true,
    minInterval: 3600,
    reportableChange: '2',
  })
  expect(zigbee.options.map(({ key }) => key)).toEqual([
    'defaultResponsePolicy',
    'commandDiscovery',
    'manufacturerCodes',
  ])
})

test('problems are counted, lead to their element, and are fixed in one step', async () => {
  const { api, session, apply } = await editing()
  const off = (attribute) => ({ op: 'setAttribute', ...ON_OFF, attribute, included: false })
  const { session: broken } = await apply(off('OnOff'), off('OnTime'))
  expect(broken.problems[0]).toMatchObject({
    code: 'missing-element',
    target: { ...ON_OFF, element: 'OnOff' },
  })
  expect(broken.endpoints[1]).toMatchObject({ errors: 2, clusters: [{ errors: 2 }] })
  expect((await api.fix({ session })).session).toMatchObject({
    problems: [],
    isDirty: false,
    history: { position: 2 },
  })
})

test('search finds endpoints, elements and clusters that are off, the closest first', async () => {
  const { api, session } = await editing()
  const found = async (text) =>
    (await api.search({ session, text, endpoint: 1 })).map(({ kind, name, isOn }) => [kind, name, isOn])
  expect((await found('ontime'))[0]).toEqual(['attribute', 'OnTime', true])
  expect(await found('on/off fading')).toEqual([['feature', 'Fading', false]])
  expect(await found('sour')).toEqual([['cluster', 'Source', false]])
  expect(await found('root')).toEqual([['endpoint', 'Endpoint 0', true]])
})

test('device types that cannot share an endpoint say why', async () => {
  const { api, session } = await editing()
  const choices = await api.deviceTypes({ session, endpoint: 1 })
  expect(choices.filter(({ obstacle }) => obstacle === null).map(({ title }) => title)).toEqual([
    'Plug',
    'Power',
  ])
  expect(choices.find(({ title }) => title === 'Switch').obstacle).toMatch(/neither is a superset/)
})

test('a preview has the unsaved work beside what is saved', async () => {
  const { api, session, apply } = await editing()
  const preview = () => api.preview({ session, templates: 'matter-idl' })
  const saved = await preview()
  expect(saved).toMatchObject({ file: 'Clusters.matter', savedContent: null })
  await apply({ op: 'setAttribute', ...ON_OFF, attribute: 'OnTime', default: 5 })
  expect(await preview()).toMatchObject({
    content: expect.stringContaining('onTime default = 5'),
    savedContent: saved.content,
  })
})

test('the saved side of a preview is rendered once, however many edits follow', async () => {
  const { box, api, session, apply } = await editing('Light', '--gen gen/gen.json')
  box.write('gen/gen.json', JSON.stringify(templateManifest({ helpers: ['count.js'] })))
  box.write('gen/count.js', 'let runs = 0; exports.runs = () => ++runs')
  box.write('gen/main.zapt', 'run {{runs}}')
  const preview = () => api.preview({ session, templates: 'gen/gen.json' })
  await preview()
  for (const value of [5, 6]) {
    await apply({ op: 'setAttribute', ...ON_OFF, attribute: 'OnTime', default: value })
    expect(await preview()).toMatchObject({ content: `run ${value - 3}`, savedContent: 'run 1' })
  }
})

test('a warning about an unknown element outlasts an edit elsewhere, and ends with its cluster', async () => {
  const box = await newDevice('Light')
  box.write('app.zap', box.read('app.zap').replace(/("name": "OnTime",\s+"code": )\d+/, '$1999'))
  const { api, session } = await serve(box, 'app.zap')
  const strangersAfter = async (operation) =>
    (await api.apply({ session, operations: [operation] })).session.problems.filter(
      ({ code }) => code === 'unknown-element',
    )
  expect(await strangersAfter({ op: 'setCluster', ...ON_OFF, endpoint: 0, enabled: true })).toHaveLength(1)
  expect(await strangersAfter({ op: 'setCluster', ...ON_OFF, enabled: false })).toEqual([])
})

test('generation reports its progress, and writes what the command line writes', async () => {
  const { box, server, api, session } = await editing()
  const { events } = await server.window(session)
  const { files } = await api.generate({ session, templates: 'c-firmware', folder: 'out' })
  expect(files.map(({ state }) => state)).toEqual(Array(6).fill('new'))
  expect(events.flatMap(({ done }) => done ?? [])).toEqual([0, 1, 2, 3, 4, 5])
  await box.succeed('generate app.zap --gen c-firmware -o out --check')
})

test('PICS are exported with the unsaved work, as the command line writes them', async () => {
  const box = await newLight()
  const { api, session } = await serve(box, 'app.zap')
  await api.apply({
    session,
    operations: [{ op: 'setCluster', endpoint: 1, cluster: 'LevelControl', enabled: true }],
  })
  const { files, endpoints } = await api.exportPics({ session, folder: 'pics', templates: 'forms' })
  expect(files.map(({ name }) => name)).toEqual([
    'endpoint0.txt',
    'endpoint0/Node.xml',
    'endpoint1.txt',
    'endpoint1/Lamp.xml',
  ])
  expect(endpoints[1].open[0]).toEqual({
    key: 'OO.S.M.Knob',
    wording: 'About OO.S.M.Knob?',
    file: 'endpoint1/Lamp.xml',
  })
  expect(box.read('pics/endpoint1.txt')).toContain('\nLVL.S=1\n')
  await api.save({ session })
  expect((await box.succeed('pics app.zap -o pics --templates forms')).stdout).toContain('up to date')

  const zigbee = await api.open({ example: 'switch' })
  await expect(api.exportPics({ session: zigbee.id, folder: 'other' })).rejects.toMatchObject({
    status: 422,
    diagnostics: [{ code: 'no-pics' }],
  })
  expect(box.exists('other')).toBe(false)
})

test('a template that fails gives its line, and writes nothing', async () => {
  const { box, api, session } = await editing('Light', '--gen gen/gen.json')
  box.write('gen/main.zapt', '\n{{no_such_helper 1}}')
  const request = { session, templates: 'gen/gen.json' }
  expect(await api.preview(request)).toMatchObject({
    content: null,
    diagnostics: [{ code: 'unknown-helper', line: 2 }],
  })
  await expect(api.generate({ ...request, folder: 'out' })).rejects.toMatchObject({ status: 422 })
  expect(box.list('out')).toEqual([])
})

test('folders are listed with the files that are asked for', async () => {
  const { box, api } = await editing()
  expect(await api.listFolder({ path: 'gen', suffixes: '.json' })).toMatchObject({
    parent: box.folder,
    entries: [{ name: 'gen.json' }],
  })
  await expect(api.listFolder({ path: 'absent' })).rejects.toMatchObject({ status: 422 })
})

test('a brief answer patches the views into what a fresh look gives, unless the caller is behind', async () => {
  const { api, session } = await editing()
  const look = () => Promise.all([api.session({ session }), api.cluster({ session, ...ON_OFF })])
  const [view, cluster] = await look()
  const request = { session, since: view.revision, show: ON_OFF }
  const fading = (enabled) => [{ op: 'setFeature', ...ON_OFF, feature: 'Fading', enabled }]
  const { patches, clusterPatches } = await api.applyForPatches({ ...request, operations: fading(true) })
  expect([withPatches(view, patches), withPatches(cluster, clusterPatches)]).toEqual(await look())
  expect(Object.keys(await api.applyForPatches({ ...request, operations: fading(false) }))).toEqual([
    'changes',
  ])
})

test("a first page can be had before validation, and lacks only the rules' problems", async () => {
  const { api, session, apply } = await editing()
  await apply({ op: 'setAttribute', ...ON_OFF, attribute: 'OnOff', included: false })
  const [early, whole] = [await api.unvalidatedSession({ session }), await api.session({ session })]
  expect(whole.problems).toContainEqual(expect.objectContaining({ code: 'missing-element' }))
  expect(early).toEqual({ ...whole, problems: [], endpoints: early.endpoints })
  expect(early.endpoints.map(({ id }) => id)).toEqual(whole.endpoints.map(({ id }) => id))
})
