// The Zigbee Cluster Library's names for its clusters, by chapter, and their revisions where those are above 1.

export interface ClusterName {
  readonly name: string
  readonly domain: string
  readonly revision: number
}

type Entry = string | readonly [name: string, revision: number]

/** Clusters with IDs in a row. */
function run(domain: string, firstId: number, ...entries: Entry[]): [number, ClusterName][] {
  return entries.map((entry, index) => {
    const [name, revision] = typeof entry === 'string' ? [entry, 1] : entry
    return [firstId + index, { name, domain, revision }]
  })
}

const POINTS = ['Analog', 'Binary', 'Multistate'].flatMap((kind) =>
  ['Input', 'Output', 'Value'].map((role) => `${kind} ${role}`),
)

const SUBSTANCES = (
  'Carbon Monoxide, Carbon Dioxide, Ethylene, Ethylene Oxide, Hydrogen, Hydrogen Sulfide, Nitric Oxide, ' +
  'Nitrogen Dioxide, Oxygen, Ozone, Sulfur Dioxide, Dissolved Oxygen, Bromate, Chloramines, Chlorine, ' +
  'Fecal Coliform and E. Coli, Fluoride, Haloacetic Acids, Total Trihalomethanes, Total Coliform Bacteria, ' +
  'Turbidity, Copper, Lead, Manganese, Sulfate, Bromodichloromethane, Bromoform, Chlorodibromomethane, ' +
  'Chloroform, Sodium'
).split(', ')

const SENSING = 'Measurement and Sensing'

export const CLUSTER_NAMES: ReadonlyMap<number, ClusterName> = new Map([
  ...run('General', 0x0000, ['Basic', 3], ['Power Configuration', 2], 'Device Temperature Configuration'),
  ...run('General', 0x0003, ['Identify', 2], ['Groups', 3], ['Scenes', 3], ['On/Off', 2]),
  ...run('General', 0x0007, 'On/Off Switch Configuration', ['Level Control', 3], 'Alarms', ['Time', 2]),
  ...run('General', 0x000b, 'RSSI Location', ...POINTS.map((point) => `${point} (Basic)`)),
  ...run('General', 0x0015, ['Commissioning', 2], 'Partition'),
  ...run(
    'General',
    0x0019,
    ['OTA Upgrade', 4],
    'Power Profile',
    'Appliance Control',
    'Pulse Width Modulation',
  ),
  ...run('General', 0x0020, ['Poll Control', 3], 'Green Power', 'Mobile Device Configuration'),
  ...run('General', 0x0023, 'Neighbor Cleaning', 'Nearest Gateway', 'Keep-Alive'),
  ...run('General', 0x003d, 'Zigbee Direct Configuration'),
  ...run('General', 0x0b01, ['Meter Identification', 2]),
  ...run('General', 0x0b05, ['Diagnostics', 3]),
  ...run('General', 0x1000, 'Touchlink Commissioning'),
  ...run(
    'Closures',
    0x0100,
    'Shade Configuration',
    ['Door Lock', 3],
    ['Window Covering', 3],
    'Barrier Control',
  ),
  ...run('HVAC', 0x0200, 'Pump Configuration and Control', ['Thermostat', 3], 'Fan Control'),
  ...run('HVAC', 0x0203, 'Dehumidification Control', 'Thermostat User Interface Configuration'),
  ...run('Lighting', 0x0300, ['Color Control', 3], ['Ballast Configuration', 3]),
  ...run(SENSING, 0x0400, ['Illuminance Measurement', 2], 'Illuminance Level Sensing'),
  ...run(
    SENSING,
    0x0402,
    ['Temperature Measurement', 3],
    ['Pressure Measurement', 2],
    ['Flow Measurement', 2],
  ),
  ...run(SENSING, 0x0405, ['Relative Humidity Measurement', 2], ['Occupancy Sensing', 2]),
  ...run(SENSING, 0x0407, 'Leaf Wetness Measurement', 'Soil Moisture Measurement', 'pH Measurement'),
  ...run(SENSING, 0x040a, 'Electrical Conductivity Measurement', 'Wind Speed Measurement'),
  ...run(SENSING, 0x040c, ...SUBSTANCES.map((it): Entry => [`${it} Concentration Measurement`, 2])),
  ...run(SENSING, 0x042a, 'PM2.5 Concentration Measurement', 'Formaldehyde Concentration Measurement'),
  ...run(SENSING, 0x0b04, ['Electrical Measurement', 3]),
  ...run('Security and Safety', 0x0500, ['IAS Zone', 2], 'IAS ACE', ['IAS WD', 2]),
  ...run('Protocol Interfaces', 0x0600, 'Generic Tunnel', 'BACnet Protocol Tunnel'),
  ...run(
    'Protocol Interfaces',
    0x0602,
    ...POINTS.flatMap((it) => [`${it} (BACnet Regular)`, `${it} (BACnet Extended)`]),
  ),
  ...run('Protocol Interfaces', 0x0614, '11073 Protocol Tunnel', 'ISO 7816 Protocol Tunnel'),
  ...run('Retail', 0x0617, 'Retail Tunnel'),
  ...run('Smart Energy', 0x0702, ['Metering', 2]),
  ...run('Smart Energy', 0x0704, ['Tunneling', 2]),
  ...run('Telecommunication', 0x0900, 'Information'),
  ...run('Telecommunication', 0x0904, 'Voice Over Zigbee', 'Chatting'),
  ...run('Appliances', 0x0b00, 'Appliance Identification'),
  ...run('Appliances', 0x0b02, 'Appliance Events and Alerts', 'Appliance Statistics'),
])
