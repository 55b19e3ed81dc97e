import { search } from '#shared/views/search'
import { newViews } from './devices'

const found = (pack, deviceType, text) =>
  search(newViews(pack, [deviceType]).project, text, 1).map(
    ({ kind, name, place }) => `${kind} ${name}, ${place}`,
  )

test('an element of a cluster that is off is found on the endpoint that is shown', () => {
  const { project } = newViews('matter', ['Thermostat'])
  expect(search(project, 'batvoltage', 1)).toEqual([
    {
      kind: 'attribute',
      name: 'BatVoltage',
      place: 'Endpoint 1 › Power Source',
      isOn: false,
      target: { endpoint: 1, cluster: '0x002F', side: 'server', element: 'BatVoltage' },
    },
  ])
})

test('what the device has comes before what it could have, and each only once', () => {
  expect(found('matter', 'Dimmable Light', 'currentlevel')).toEqual([
    'attribute CurrentLevel, Endpoint 1 › Level Control',
    'attribute CurrentLevel, Endpoint 1 › Valve Configuration and Control',
    'attribute StartUpCurrentLevel, Endpoint 1 › Level Control',
  ])
  expect(found('matter', 'Dimmable Light', 'level')[0]).toBe('cluster Level Control, Endpoint 1')
})

test("a cluster's name narrows the search, and does not list all that is in it", () => {
  expect(found('matter', 'Thermostat', 'humidity tolerance')).toEqual([
    'attribute Tolerance, Endpoint 1 › Relative Humidity Measurement',
  ])
  expect(found('matter', 'Thermostat', 'chime').join()).not.toContain('Enabled')
})

test("a Zigbee client's attribute leads to the client", () => {
  expect(found('zigbee', 'On/Off Light', 'upgradeserverid')).toEqual([
    expect.stringMatching(/Endpoint 1 › OTA Upgrade \(client\)$/),
  ])
})
