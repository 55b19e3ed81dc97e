import { clusterNamed } from '#shared/operations/names'
import { looseName } from '#shared/util/suggest'
import { UNITS_BY_PROTOCOL } from '#shared/values/unit-tables'
import { quantityOf, unitOf } from '#shared/values/units'
import { SDK_ZCL, withCorpus, ZIGBEE_ZCL } from '../support/corpus'
import { attributeXml, clusterXml } from '../support/lamp'
import { Sandbox } from '../support/sandbox'
import { named, newViews } from './devices'

const IN_BOTH = [
  ['0x0201/OccupiedHeatingSetpoint', '2100', '21.00 °C'],
  ['0x0201/LocalTemperature', '-5', '-0.05 °C'],
  ['0x0201/LocalTemperature', '0xFF9C', '-1.00 °C'],
  ['0x0201/MinSetpointDeadBand', '25', '2.5 °C'],
  ['0x0201/LocalTemperatureCalibration', '-25', '-2.5 °C'],
  ['0x0402/MinMeasuredValue', '-27315', '-273.15 °C'],
  ['0x0403/MeasuredValue', '1013', '101.3 kPa'],
  ['0x0405/MeasuredValue', '4550', '45.50 %'],
  ['0x0006/OnTime', '0x0A', '1.0 s'],
  ['0x0200/Capacity', '20000', '100.000 %'],
  // Unknown, for ever, unset, null and no number.
  ['0x0402/MeasuredValue', '0x8000', undefined],
  ['0x0402/MeasuredValue', '-32768', undefined],
  ['0x0006/OnTime', '0xFFFF', undefined],
  ['0x0006/OnTime', '', undefined],
  ['0x0402/MeasuredValue', null, undefined],
  ['0x0402/MeasuredValue', 'warm', undefined],
  // These are scaled by another attribute, logarithmic, or a count.
  ['0x0403/ScaledValue', '5', undefined],
  ['0x0201/ACCapacity', '5', undefined],
  ['0x0400/MeasuredValue', '5', undefined],
  ['0x0406/PIRUnoccupiedToOccupiedThreshold', '5', undefined],
]
const MATTER = [
  ...IN_BOTH,
  ['0x002F/BatPercentRemaining', '199', '99.5 %'],
  ['0x002F/BatVoltage', '3000', '3.000 V'],
  ['0x0090/ActivePower', '4611686018427387903', '4611686018427387.903 W'],
  ['0x0102/CurrentPositionLiftPercent100ths', '5000', '50.00 %'],
  ['0x005F/CookTime', '30', '30 s'],
  ['0x040D/MeasuredValue', '400', undefined],
]
const ZIGBEE = [
  ...IN_BOTH,
  ['0x0001/BatteryVoltage', '30', '3.0 V'],
  ['0x0001/BatteryAHrRating', '22', '220 mAh'],
  ['0x0002/CurrentTemperature', '40', '40 °C'],
  ['0x0020/LongPollInterval', '20', '5.00 s'],
  ['0x0B04/RMSVoltage', '230', undefined],
]

function expectQuantities(pack, cases) {
  const { model } = newViews(pack, []).project
  const quantities = cases.map(([address, text]) => {
    const [code, name] = address.split('/')
    const attribute = clusterNamed(model, code).attributes.find(
      (it) => looseName(it.name) === looseName(name),
    )
    const unit = unitOf(model, attribute)
    return [address, text, unit && quantityOf(attribute, unit, text)]
  })
  expect(quantities).toEqual(cases)
}

describe.each([
  ['matter', MATTER],
  ['zigbee', ZIGBEE],
])('built-in %s', (pack, cases) => {
  test('gives values in their units', () => expectQuantities(pack, cases))

  test('has an attribute for each unit in the table, and none with two', () => {
    const { model } = newViews(pack, []).project
    const faults = [...UNITS_BY_PROTOCOL.get(pack)].flatMap(([code, units]) => {
      const names = model.clustersByCode.get(code)[0].attributes.map(({ name }) => looseName(name))
      return [
        ...units.filter(([pattern]) => !names.some((name) => pattern.test(name))),
        ...names.filter((name) => units.filter(([pattern]) => pattern.test(name)).length > 1),
      ]
    })
    expect(faults).toEqual([])
  })
})

withCorpus("the SDKs' XML", () => {
  test('gives the same for Matter', () => expectQuantities(SDK_ZCL, MATTER))
  test('gives the same for Zigbee', () => expectQuantities(ZIGBEE_ZCL, ZIGBEE))
})

test("a vendor's attribute has a unit by its type, and never by its name", () => {
  const members = [attributeXml(0, 'MeasuredValue', 'int16s'), attributeXml(1, 'Core', 'temperature')]
  const box = new Sandbox({
    'vendor.xml': `<configurator>${clusterXml('Probe', '0xFFF1FC01', members.join(''))}
<clusterExtension code="0x0403">${attributeXml('0xFFF10001', 'Max Measured_Value', 'int16s')}</clusterExtension>
</configurator>`,
  })
  const add = {
    op: 'addPackage',
    type: 'zcl-xml-standalone',
    pathRelativity: 'absolute',
    path: box.path('vendor.xml'),
  }
  const { cluster } = newViews('matter', ['Pressure Sensor'], add)
  const [probe, pressure] = [cluster(1, 'Probe').attributes, cluster(1, 'Pressure Measurement').attributes]
  expect([named(probe, 'MeasuredValue').unit, named(probe, 'Core').unit]).toEqual([null, '0.01 °C'])
  expect([named(pressure, 'Max Measured_Value').unit, named(pressure, 'MaxMeasuredValue').unit]).toEqual([
    null,
    '0.1 kPa',
  ])
})
