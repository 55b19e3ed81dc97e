// The built-in packs come from other sources than the SDKs' XML. Every way in which they differ has its reason here.
import { Report } from '#shared/diagnostics/report'
import { builtInPath } from '#electron/installation'
import { SDK_ZCL, withCorpus, ZIGBEE_ZCL } from '../support/corpus'
import { newWorkspace } from '../support/documents'
import { modelDifferences } from '../support/model-differences'

/** A reason, the kinds of difference and the paths that it explains, and how many those are. */
const MATTER = [
  [
    'The SDK is ahead of the published specification',
    /only theirs/,
    /^(Ambient|AV Analysis|Smoke Conc|Dynamic Light|Electrical (Alarm|Distribution|Protection|Circuit)|Humidi|Network Identity|Proximity|Temperature Controlled Cabinet Top|Commodity Tariff|WebRTC|.*DeviceLocation|.*PowerRange|Occupancy Sensing\/Predict|Power Topology)/,
    34,
  ],
  [
    'The SDK keeps what the specification has dropped',
    /only theirs/,
    /^(Thermostat|Window Covering|Door Lock|Ballast|Proxy|Pulse Width)/,
    26,
  ],
  [
    "These are the SDK's own, for tests and samples",
    /only theirs/,
    /^(Fault Injection|Unit Testing|Sample MEI|Orphan|All-clusters)/,
    5,
  ],
  ['The SDK does not have these yet', /only ours/, /^(Temperature Alarm|Irrigation System)$/, 2],
  [
    'The SDK leaves out what a derived cluster may not use, and what is deprecated',
    /only ours/,
    /Mode\/OnOff|^Refrigerator Alarm|AlarmMask|RegistrationStruct\/Key|MulticastPolicy/,
    13,
  ],
  ['The specification scopes these to a fabric, and the SDK does not', /field only ours/, /FabricIndex$/, 5],
  [
    "The SDK's XML of the media clusters is older than the specification's tables",
    /./,
    /^(Channel|Content Launcher|Media Playback)\//,
    20,
  ],
  [
    'The source gives this bitmap 16 bits and this enum 8, and the SDK the reverse',
    /type/,
    /MessageControl|StandardNamespace/,
    3,
  ],
  [
    'The specification makes these nullable, and the SDK only optional',
    /nullability/,
    /GetHolidayScheduleResponse/,
    3,
  ],
]

const ZIGBEE = [
  ["Silicon Labs' XML lacks these clusters of the library", /cluster only ours/, /./, 39],
  [
    'The source lacks most of Smart Energy and of the telecommunication profile',
    /only theirs/,
    /^(Price|Demand|Messaging|Prepayment|Energy Man|Calendar|Device Man|Events|MDU|Sub-GHz|Key Est|Data |Gaming|Payment|Billing|Metering\/[^/]+$)/,
    706,
  ],
  ["These are Silicon Labs' samples", /cluster only theirs/, /^(Network Provisioning|Demo)$/, 2],
  ['We have the common device types, under their present IDs', /device type only theirs/, /^(HA|ZLL) /, 8],
  [
    "Revision 8 of the library added these, and Silicon Labs' XML has not",
    /only ours/,
    /^(Basic|Level Control|Thermostat|Color Control|OTA Upgrade)\/|OverVoltageCounter/,
    39,
  ],
  ['Revision 8 dropped these, or never had them', /only theirs/, /^(Identify|IAS Zone)\//, 5],
  [
    'The source lists each form of a conditional argument, where the XML has one',
    /field|type/,
    /^(Green Power|Partition)\//,
    34,
  ],
  ['The source lacks this command', /command only theirs/, /GpPairingConfiguration/, 1],
  [
    'The source has no layout for a list of records: it gives bytes, single fields or nothing',
    /field only|type/,
    /ExtensionFieldSets|^(RSSI Location|Power Profile|Appliance Control|Metering|Tunneling|Information|Chatting|Touchlink|Voice Over Zigbee|11073|Electrical Measurement\/GetProfileInfo)/,
    65,
  ],
  [
    'The library makes a PIN an octet string, and the XML a character string',
    /type/,
    /^Door Lock\/.*PIN/,
    11,
  ],
  ["The source has the library's type, and the XML another", /type/, /RelayStatus$|ScaledTolerance/, 2],
  ['The XML has one command for both directions', /command id/, /TransferApdu/, 2],
]

withCorpus('beside the XML of the SDKs', () => {
  test.each([
    ['matter', SDK_ZCL, MATTER, 4000],
    ['zigbee', ZIGBEE_ZCL, ZIGBEE, 2500],
  ])(
    'built-in %s has the same IDs, types and nullability, but for stated reasons',
    (pack, theirs, reasons, least) => {
      const workspace = newWorkspace()
      const modelOf = (file) => workspace.model([workspace.pack(file, new Report())])
      const { compared, differences } = modelDifferences(
        modelOf(builtInPath('dataModel', pack)),
        modelOf(theirs),
      )
      const reasonFor = (it) => reasons.find(([, kind, where]) => kind.test(it.kind) && where.test(it.path))

      expect(compared).toBeGreaterThan(least)
      expect(differences.filter((it) => !reasonFor(it))).toEqual([])
      expect(
        reasons.map((row) => [row[0], differences.filter((it) => reasonFor(it) === row).length]),
      ).toEqual(reasons.map(([reason, , , count]) => [reason, count]))
    },
  )
})
