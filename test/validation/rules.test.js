import { catalogue } from '#shared/diagnostics/catalogue/index'
import { RULES } from '#shared/validation/rules/index'
import { inMatterSdk, withMatterSdk } from '../support/checkouts'
import { addEndpoint, disable, enable, overwrite, ruleTester, setDefault } from '../support/rule-tester'

const LIGHT = 'On/Off Light'
const SENSOR = 'Temperature Sensor'
const TEMPERATURE = '1/Temperature Measurement'
const [OFFERED, BREAKING] = [{ isAutomatic: false }, { isAutomatic: false, isBreaking: true }]
const range = (min, max) => [
  setDefault(`${TEMPERATURE}/MinMeasuredValue`, min),
  setDefault(`${TEMPERATURE}/MaxMeasuredValue`, max),
]

test('no two rules have one code, and one that shares its code with generate has a reason to', () => {
  const codes = RULES.map(({ code }) => code)
  expect(new Set(codes).size).toBe(codes.length)
  expect(codes.filter((code) => code in catalogue).sort()).toEqual([
    'duplicate-endpoint',
    'incompatible-device-types',
    'invalid-default',
    'invalid-endpoint',
    'invalid-storage',
    'unfit-reporting',
    'unstorable-attribute',
  ])
})

describe('where a cluster is', () => {
  test("one outside its device type is an error, and taking it out is a person's choice", () => {
    const rule = ruleTester('extra-cluster')
    rule.accepts(LIGHT, enable('1/Level Control'), enable('1/Fixed Label'))
    rule.reports(LIGHT, [enable('1/Door Lock')], {
      severity: 'error',
      endpoint: 1,
      clusterId: 0x101,
      predicts: ['TC-IDM-10.5'],
      fix: { ...BREAKING, effects: ['endpoint 1, Door Lock: cluster removed'] },
    })
    rule.reports(LIGHT, [enable('0/Identify')], { endpoint: 0, fields: { deviceTypes: 'Root Node' } })
  })

  test('one that only lacks its utility device type is not offered for removal', () =>
    ruleTester('extra-cluster').reports(LIGHT, [enable('0/OTA Software Update Requestor')], {
      fields: { deviceType: expect.stringMatching(/OTA Requestor/i) },
      fix: undefined,
    }))

  test('Access Control is only for the root', () =>
    ruleTester('root-only-cluster').reports(LIGHT, [enable('1/Access Control')], {
      endpoint: 1,
      fix: BREAKING,
    }))

  test('a closure cannot be a window covering too', () => {
    ruleTester('exclusive-clusters').accepts('Closure')
    ruleTester('exclusive-clusters').reports('Closure', [enable('1/Window Covering')], { severity: 'error' })
  })

  test('a missing Descriptor is added unasked, unless it would publish a wrong revision', () => {
    const rule = ruleTester('missing-cluster')
    const outdate = (zap) => (zap.endpointTypes[1].deviceVersions = [1])
    rule.reports(LIGHT, [disable('1/Descriptor')], { cluster: 'Descriptor', fix: { isAutomatic: true } })
    rule.reports(LIGHT, [disable('1/Descriptor'), outdate], { fix: OFFERED })
  })

  test('a required cluster is not added unasked where that takes a guess', () =>
    ruleTester('missing-cluster').reports('Window Covering', [(zap) => zap.endpointTypes[1].clusters.pop()], {
      cluster: 'Window Covering',
      fix: { isAutomatic: false, isBreaking: false },
    }))
})

describe('composition', () => {
  test('siblings of one type need tags, but not under a bridge or in different trees', () => {
    const rule = ruleTester('missing-tag-list')
    rule.reports(LIGHT, [addEndpoint(LIGHT)], { endpoint: 1, fields: { other: 2 }, fix: OFFERED })
    rule.accepts('Aggregator', addEndpoint(LIGHT, 1), addEndpoint(LIGHT, 1))
    rule.accepts(LIGHT, addEndpoint('Fan'), addEndpoint(SENSOR, 1), addEndpoint(SENSOR, 2))
    rule.accepts('Battery Storage')
  })

  test('a part with no parent may get one in code', () => {
    const orphan = { op: 'setEndpoint', endpoint: 2, parent: null }
    ruleTester('missing-child').reports('Refrigerator', [orphan], { severity: 'note' })
    ruleTester('missing-child').reports('Refrigerator', [{ op: 'deleteEndpoint', endpoint: 2 }], {
      severity: 'error',
    })
  })

  test('only a network infrastructure manager has a managed access control list', () => {
    const managed = {
      op: 'setFeature',
      endpoint: 0,
      cluster: 'Access Control',
      feature: 'ManagedDevice',
      enabled: true,
    }
    ruleTester('disallowed-feature').reports(LIGHT, [managed], { element: 'ManagedDevice' })
    ruleTester('disallowed-feature').accepts('Network Infrastructure Manager', managed)
  })
})

describe('defaults', () => {
  test('a minimum above its maximum is one finding', () => {
    ruleTester('inconsistent-default').accepts(SENSOR, ...range('-4000', '8500'))
    ruleTester('inconsistent-default').accepts(SENSOR, ...range('5000', null))
    ruleTester('inconsistent-default').reports(SENSOR, range('5000', '100'), {
      severity: 'error',
      element: 'MaxMeasuredValue',
      fields: { value: '100', rule: 'must be at least 5001, given MinMeasuredValue' },
      fix: OFFERED,
    })
  })

  test('ColorCapabilities repeats FeatureMap, and follows it through an edit', () => {
    const rule = ruleTester('inconsistent-default')
    rule.reports('Extended Color Light', [setDefault('1/Color Control/ColorCapabilities', '1')], {
      severity: 'error',
    })
    rule.accepts('Extended Color Light', {
      op: 'setFeature',
      endpoint: 1,
      cluster: 0x300,
      feature: 'HS',
      enabled: true,
    })
  })

  test("a setting outside the specification's range is an error, and a reading only a warning", () => {
    const rule = ruleTester('invalid-default')
    rule.reports('Dimmable Light', [setDefault('1/Level Control/MaxLevel', '255')], {
      severity: 'error',
      fix: OFFERED,
    })
    rule.reports('Dimmable Light', [setDefault('1/Level Control/MinLevel', '')], { severity: 'warning' })
  })

  test("the maker is asked for a sensor's range, until it is given", () => {
    ruleTester('needs-value').reports(SENSOR, [], { severity: 'note', element: 'MinMeasuredValue' })
    ruleTester('needs-value').accepts(SENSOR, ...range('-4000', '8500'))
    ruleTester('needs-value').accepts(LIGHT)
  })

  test('a start-up attribute needs NVM, and so does what it restores', () => {
    ruleTester('volatile-start-up').accepts(LIGHT)
    ruleTester('volatile-start-up').reports(
      LIGHT,
      [{ op: 'setAttribute', endpoint: 1, cluster: 6, attribute: 0, storage: 'RAM' }],
      {
        fields: { name: 'StartUpOnOff', volatile: 'OnOff' },
        fix: OFFERED,
      },
    )
  })
})

test('Zigbee needs the response to a command, and a reportable change that fits its type', () => {
  const level = (part) => overwrite('1/Level Control/CurrentLevel', { reportable: 1, ...part })
  ruleTester('unfit-reporting', 'zigbee').accepts('Dimmable Light', level({ reportableChange: 255 }))
  ruleTester('unfit-reporting', 'zigbee').reports('Dimmable Light', [level({ reportableChange: 256 })], {
    element: 'CurrentLevel',
  })
  const silent = {
    op: 'setCommand',
    endpoint: 1,
    cluster: 'Groups',
    command: 'AddGroupResponse',
    enabled: false,
  }
  ruleTester('missing-response', 'zigbee').reports('Dimmable Light', [silent], { fix: { isAutomatic: true } })
  ruleTester('missing-response').accepts('Dimmable Light', silent)
})

withMatterSdk('with the Matter SDK', () => {
  const tester = (code) => ruleTester(code, inMatterSdk('src/app/zap-templates/zcl/zcl.json'))

  test('a new device starts, and one with an empty range is said to abort', () => {
    for (const device of [SENSOR, 'Temperature Controlled Cabinet', 'Generic Switch', LIGHT])
      tester('aborts-at-boot').accepts(device)
    tester('aborts-at-boot').reports(SENSOR, range('0', '0'), { severity: 'error', fields: { limit: '1' } })
    tester('aborts-at-boot').reports('Generic Switch', [disable('1/Switch/NumberOfPositions')], {
      element: 'NumberOfPositions',
    })
  })

  test('Thread diagnostics have all features or none', () => {
    const cluster = 'Thread Network Diagnostics'
    const one = { op: 'setFeature', endpoint: 0, cluster, feature: 'PacketCounts', enabled: true }
    tester('aborts-at-boot').reports(LIGHT, [enable(`0/${cluster}`), one], { element: 'FeatureMap' })
  })

  test('a code-driven server computes its lists, whatever the file has', () => {
    tester('missing-element').accepts(LIGHT, disable('0/General Diagnostics/RebootCount'))
    tester('undecided').reports(LIGHT, [], {
      severity: 'note',
      fields: { clusters: expect.stringContaining('General Diagnostics') },
    })
  })

  test('what a table-driven server answers itself has no default to check', () => {
    const presets = {
      op: 'setFeature',
      endpoint: 1,
      cluster: 'Thermostat',
      feature: 'Presets',
      enabled: true,
    }
    tester('invalid-default').accepts('Thermostat', presets, setDefault('1/Thermostat/NumberOfPresets', '0'))
  })

  test("the revision is the specification's, and lowering one is breaking", () => {
    tester('revision-drift').accepts('Dimmable Light', setDefault('1/Level Control/ClusterRevision', '7'))
    tester('revision-drift').reports('Dimmable Light', [setDefault('1/Level Control/ClusterRevision', '8')], {
      severity: 'error',
      fields: { stored: 8, declared: 7, version: 'Matter 1.6' },
      fix: BREAKING,
    })
  })

  test("XML that is ahead of the specification, or a test vendor's, is not the file's fault", () => {
    tester('not-in-specification').reports(LIGHT, [enable('1/Ballast Configuration')], {
      severity: 'warning',
    })
    tester('test-device-type').reports(0xfff10003, [], { severity: 'warning' })
    tester('missing-cluster').accepts(0xfff10003)
  })
})
