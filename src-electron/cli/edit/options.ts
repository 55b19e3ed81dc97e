import type { OptionSpecs } from '../options'

export const PROTOCOL = {
  protocol: {
    type: 'text',
    value: 'NAME',
    help: 'In a multi-protocol file, whose endpoint is meant: matter or zigbee',
  },
} as const satisfies OptionSpecs

/** Each belongs to some of the actions of `edit`. */
export const SETTINGS = {
  device: { type: 'list', value: 'TYPE', help: 'A device type, by name or code; can be repeated' },
  side: { type: 'text', value: 'SIDE', help: "The cluster's side: server, or client" },
  direction: { type: 'text', value: 'WAY', help: 'For a command: incoming or outgoing' },
  parent: { type: 'text', value: 'ENDPOINT', help: "The endpoint's parent, or none" },
  count: { type: 'text', value: 'N', help: 'How many copies to make' },
  profile: { type: 'text', value: 'ID', help: "The endpoint's profile" },
  network: { type: 'text', value: 'ID', help: "The endpoint's network" },
  deviceVersion: { type: 'text', value: 'N', help: "The device type's revision" },
  primary: { type: 'toggle', help: "Make the device type the endpoint's primary one" },
  default: {
    type: 'text',
    mayBeEmpty: true,
    value: 'VALUE',
    help: 'A number, text, an enum item or bitmap fields; "" for unset',
  },
  null: { type: 'toggle', help: 'Make the default null' },
  storage: { type: 'text', value: 'KIND', help: 'RAM, NVM or External' },
  reportable: { type: 'toggle', help: 'Report the attribute; --no-reportable stops that' },
  minInterval: { type: 'text', value: 'SECONDS', help: 'The minimum time between reports' },
  maxInterval: { type: 'text', value: 'SECONDS', help: 'The maximum time between reports' },
  reportableChange: { type: 'text', value: 'N', help: 'The change that causes a report' },
  bounded: { type: 'toggle', help: "Keep the value in the attribute's range; or --no-bounded" },
  singleton: { type: 'toggle', help: 'Store one value for all endpoints; or --no-singleton' },
} as const satisfies OptionSpecs

export type SettingName = keyof typeof SETTINGS
