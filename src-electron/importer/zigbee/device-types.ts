// The common device types of the Home Automation profile and of the Lighting and Occupancy specification. The
// source has none.
import { hex } from '#shared/values/numbers'
import { node, textNode, type XmlNode } from '#electron/files/xml-writer'
import { defineOf } from './element-names'

const HOME_AUTOMATION = 0x0104

/** A cluster's name, then the optional attributes and commands that the device type requires of it. */
type Wanted = string | readonly [cluster: string, attributes: string, commands: string]

type DeviceType = readonly [
  id: number,
  title: string,
  servers: readonly Wanted[],
  clients?: readonly string[],
]

const GROUPED = ['Groups', 'Scenes']
const SWITCHED: readonly Wanted[] = [
  ['Identify', '', 'TriggerEffect'],
  'Groups',
  ['Scenes', '', 'EnhancedAddScene EnhancedViewScene CopyScene'],
  [
    'On/Off',
    'GlobalSceneControl OnTime OffWaitTime StartUpOnOff',
    'OffWithEffect OnWithRecallGlobalScene OnWithTimedOff',
  ],
]
const DIMMED: readonly Wanted[] = [
  ...SWITCHED,
  ['Level Control', 'RemainingTime Options StartUpCurrentLevel', ''],
]

const HUE_AND_XY = [
  'CurrentHue CurrentSaturation CurrentX CurrentY EnhancedCurrentHue ColorLoopActive ColorLoopDirection ColorLoopTime ' +
    'ColorLoopStartEnhancedHue ColorLoopStoredEnhancedHue',
  'MoveToHue MoveHue StepHue MoveToSaturation MoveSaturation StepSaturation MoveToHueAndSaturation MoveToColor ' +
    'MoveColor StepColor EnhancedMoveToHue EnhancedMoveHue EnhancedStepHue EnhancedMoveToHueAndSaturation ColorLoopSet',
] as const
const WHITES = [
  'ColorTemperatureMireds ColorTempPhysicalMinMireds ColorTempPhysicalMaxMireds CoupleColorTempToLevelMinMireds ' +
    'StartUpColorTemperatureMireds',
  'MoveToColorTemperature MoveColorTemperature StepColorTemperature',
] as const

function colored(...abilities: (readonly [string, string])[]): Wanted[] {
  const all = [['RemainingTime', 'StopMoveStep'], ...abilities]
  return [...DIMMED, ['Color Control', all.map(([it]) => it).join(' '), all.map(([, it]) => it).join(' ')]]
}

const DIMMER = ['Identify', 'On/Off', 'Level Control']
const BALLAST = ['Power Configuration', 'Device Temperature Configuration']

const DEVICE_TYPES: Readonly<Record<string, readonly DeviceType[]>> = {
  General: [
    [0x0000, 'On/Off Switch', [], ['On/Off']],
    [0x0001, 'Level Control Switch', [], ['On/Off', 'Level Control']],
    [0x0002, 'On/Off Output', [...GROUPED, 'On/Off']],
    [0x0003, 'Level Controllable Output', [...GROUPED, 'On/Off', 'Level Control']],
    [0x0004, 'Scene Selector', [], ['Identify', ...GROUPED]],
    [0x0005, 'Configuration Tool', []],
    [0x0006, 'Remote Control', []],
    [0x0007, 'Combined Interface', []],
    [0x0008, 'Range Extender', []],
    [0x0009, 'Mains Power Outlet', [...GROUPED, 'On/Off']],
    [0x000c, 'Simple Sensor', ['Binary Input (Basic)']],
    [0x0051, 'Smart Plug', ['On/Off', 'Metering']],
  ],
  Lighting: [
    [0x0100, 'On/Off Light', SWITCHED],
    [0x0101, 'Dimmable Light', DIMMED],
    [0x0102, 'Color Dimmable Light', colored(HUE_AND_XY)],
    [0x0103, 'On/Off Light Switch', [], ['Identify', 'On/Off']],
    [0x0104, 'Dimmer Switch', [], DIMMER],
    [0x0105, 'Color Dimmer Switch', [], [...DIMMER, 'Color Control']],
    [0x0106, 'Light Sensor', ['Illuminance Measurement'], ['Identify']],
    [0x0107, 'Occupancy Sensor', ['Occupancy Sensing'], ['Identify']],
    [0x0108, 'On/Off Ballast', [...BALLAST, ...SWITCHED, 'Ballast Configuration']],
    [0x0109, 'Dimmable Ballast', [...BALLAST, ...DIMMED, 'Ballast Configuration']],
    [0x010a, 'On/Off Plug-in Unit', SWITCHED],
    [0x010b, 'Dimmable Plug-in Unit', DIMMED],
    [0x010c, 'Color Temperature Light', colored(WHITES)],
    [0x010d, 'Extended Color Light', colored(HUE_AND_XY, WHITES)],
    [0x010e, 'Light Level Sensor', ['Illuminance Level Sensing'], ['Identify']],
    [0x0800, 'Color Controller', [], [...DIMMER, 'Groups', 'Color Control']],
    [0x0810, 'Color Scene Controller', [], [...DIMMER, ...GROUPED, 'Color Control']],
    [0x0820, 'Non-color Controller', [], [...DIMMER, 'Groups']],
    [0x0830, 'Non-color Scene Controller', [], [...DIMMER, ...GROUPED]],
    [0x0840, 'Control Bridge', [], [...DIMMER, ...GROUPED, 'Color Control']],
    [0x0850, 'On/Off Sensor', [], ['Identify', 'On/Off']],
  ],
  Closures: [
    [0x000a, 'Door Lock', [...GROUPED, 'Door Lock']],
    [0x000b, 'Door Lock Controller', [], [...GROUPED, 'Door Lock']],
    [0x0200, 'Shade', [...GROUPED, 'On/Off', 'Level Control', 'Shade Configuration']],
    [0x0201, 'Shade Controller', [], ['On/Off', 'Level Control']],
    [0x0202, 'Window Covering', [...GROUPED, 'Window Covering']],
    [0x0203, 'Window Covering Controller', [], ['Window Covering']],
  ],
  HVAC: [
    [0x0300, 'Heating/Cooling Unit', ['On/Off'], ['Thermostat']],
    [0x0301, 'Thermostat', ['Thermostat']],
    [0x0302, 'Temperature Sensor', ['Temperature Measurement']],
    [0x0303, 'Pump', [...GROUPED, 'On/Off', 'Pump Configuration and Control']],
    [0x0304, 'Pump Controller', [], ['On/Off', 'Pump Configuration and Control']],
    [0x0305, 'Pressure Sensor', ['Pressure Measurement']],
    [0x0306, 'Flow Sensor', ['Flow Measurement']],
  ],
  'Security and Safety': [
    [0x0400, 'IAS Control and Indicating Equipment', ['IAS ACE'], ['Identify', 'IAS Zone', 'IAS WD']],
    [0x0401, 'IAS Ancillary Control Equipment', ['IAS Zone'], ['Identify', 'IAS ACE']],
    [0x0402, 'IAS Zone', ['IAS Zone']],
    [0x0403, 'IAS Warning Device', ['IAS Zone', 'IAS WD']],
  ],
}

export function deviceTypeNodes(): XmlNode[] {
  return Object.entries(DEVICE_TYPES).flatMap(([domain, deviceTypes]) =>
    deviceTypes.map(([id, title, servers, clients = []]) =>
      node('deviceType', {}, [
        textNode('name', `HA-${title.toLowerCase().replace(/[^a-z]/g, '')}`),
        textNode('domain', domain),
        textNode('typeName', title),
        textNode('profileId', hex(HOME_AUTOMATION, 4)),
        textNode('deviceId', hex(id, 4)),
        node('clusters', {}, includes(['Basic', 'Identify', ...servers], clients)),
      ]),
    ),
  )
}

function includes(servers: readonly Wanted[], clients: readonly string[]): XmlNode[] {
  const wanted = new Map(
    servers.map((it) => (typeof it === 'string' ? [it, ['', '']] : [it[0], it.slice(1)])),
  )
  return [...new Set([...wanted.keys(), ...clients])].map((cluster) => {
    const [client, server] = [String(clients.includes(cluster)), String(wanted.has(cluster))]
    const [attributes = '', commands = ''] = wanted.get(cluster) ?? []
    const namesIn = (list: string) => list.split(' ').filter(Boolean)
    return node('include', { cluster, client, clientLocked: client, server, serverLocked: server }, [
      ...namesIn(attributes).map((name) => textNode('requireAttribute', defineOf(name))),
      ...namesIn(commands).map((name) => textNode('requireCommand', name)),
    ])
  })
}
