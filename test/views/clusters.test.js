import { placementRules } from '#shared/validation/rules/placement'
import { validateWith } from '#shared/validation/validate'
import { optionViews } from '#shared/views/options'
import { SDK_ZCL, withCorpus } from '../support/corpus'
import { apply } from '../support/documents'
import { named, newDocument, newViews, viewsOf } from './devices'

const namesOf = (rows) => rows.map(({ name }) => name)
const enabling = (endpoint, cluster) => ({ op: 'setCluster', endpoint, cluster, enabled: true })

/** The marks are taken while the clusters are off, and the rules run once all are on. */
function expectMarksToAgree(pack, deviceType, endpoint) {
  const document = newDocument(pack, [deviceType])
  const rows = viewsOf(document).rows(endpoint)
  const marked = rows.filter(({ server }) => server.status === 'disallowed')
  apply(document, ...rows.map(({ key }) => enabling(endpoint, key)))
  const found = validateWith(placementRules, viewsOf(document).project).filter(
    ({ code }) => code !== 'exclusive-clusters',
  )
  expect(marked.length).toBeGreaterThan(80)
  expect(namesOf(marked).sort()).toEqual(found.map(({ cluster }) => cluster).sort())
  expect(marked.filter(({ server }) => server.isAllowed)).toEqual([])
}

describe('a server is marked just where validation would refuse it', () => {
  test.each([
    ['Thermostat', 1],
    ['Thermostat', 0],
  ])('%s, endpoint %i', (deviceType, endpoint) => expectMarksToAgree('matter', deviceType, endpoint))

  withCorpus("with the SDK's XML", () => {
    test('Dimmer Switch', () => expectMarksToAgree(SDK_ZCL, 'Dimmer Switch', 1))
  })

  test('also for a cluster that excludes one which is on', () => {
    const { rows } = newViews('matter', ['Closure'], enabling(1, 'Window Covering'))
    expect(named(rows(1), 'Closure Control').server).toMatchObject({
      status: 'disallowed',
      reason: 'Cannot share an endpoint with Window Covering',
    })
    expect(named(rows(1), 'Descriptor').server.status).toBe('mandatory')
  })

  test('and never in Zigbee, whose device types only list clusters', () => {
    const rows = newViews('zigbee', ['On/Off Light']).rows(1)
    expect(rows.filter(({ server }) => server.status === 'disallowed')).toEqual([])
    expect(['On/Off', 'Door Lock'].map((name) => named(rows, name).server.isAllowed)).toEqual([true, false])
  })
})

test('each side says whether the device type allows it, and why', () => {
  const rows = newViews('matter', ['Thermostat']).rows(1)
  expect(named(rows, 'Energy Preference').server).toMatchObject({
    isAllowed: true,
    reason: 'The device type Thermostat allows it',
  })
  expect(named(rows, 'Fan Control')).toMatchObject({
    server: { isAllowed: false, reason: 'Not a server of Thermostat' },
    client: { isAllowed: true },
  })
  expect(named(rows, 'Access Control').server.reason).toBe('Allowed only on endpoint 0')
})

test.each([
  ['Power Source', ['Add the device type Power Source']],
  ['Relative Humidity Measurement', ['Add an endpoint: Humidity Sensor']],
  ['On/Off', []],
  ['Energy Preference', []],
])("a thermostat's %s has the remedies %j", (name, titles) => {
  const document = newDocument('matter', ['Thermostat'])
  const { remedies } = viewsOf(document).cluster(1, name)
  expect(remedies.map(({ title }) => title)).toEqual(titles)
  for (const { operation } of remedies) {
    apply(document, operation)
    const { project, rows } = viewsOf(document)
    expect(named(rows(project.endpoints.at(-1).id), name).server).toMatchObject({
      isOn: true,
      isAllowed: true,
    })
  }
})

test("the list has the features of the device type's servers, as their own pages have them", () => {
  const { rows, cluster } = newViews('matter', ['Dimmable Light'], enabling(1, 'Thermostat'))
  const featured = rows(1).filter(({ features }) => features.length > 0)
  expect(namesOf(featured)).toEqual(['Descriptor', 'Groups', 'Level Control', 'On/Off', 'Scenes Management'])
  for (const { name, features } of featured) expect(features).toEqual(cluster(1, name).features)
})

function expectGlobalsRequired(pack) {
  const { attributes } = newViews(pack, ['On/Off Light']).cluster(1, 'On/Off')
  const globals = attributes.filter(({ code }) => Number(code) >= 0xfff8)
  expect(globals.map(({ status }) => status)).toEqual(Array(5).fill('mandatory'))
}

test('every global attribute of a Matter server is required', () => expectGlobalsRequired('matter'))
withCorpus("with the SDK's XML", () => test('so it is there', () => expectGlobalsRequired(SDK_ZCL)))

test('Zigbee has a manufacturer code to set, and built-in Matter has none', () => {
  expect(optionViews(newViews('zigbee', []).project)).toContainEqual({
    key: 'manufacturerCodes',
    value: null,
    choices: [],
  })
  expect(optionViews(newViews('matter', []).project)).toEqual([])
})
