import { PROTOCOL } from '../edit/options'
import { DATA_MODEL, ZAP_FILE, type Usage, type Values } from '../options'

export const LIST = {
  form: 'WHAT [FILE]',
  summary: "List the names that init and edit take, from a data model or from a file's",
  actions: [
    ['device-types', 'Every device type'],
    ['clusters', 'Every cluster; with --device, those of a device type'],
    ['elements CLUSTER', "A cluster's features, attributes, commands and events"],
  ],
  options: {
    device: { type: 'list', value: 'TYPE', help: 'Only the clusters of this device type; can be repeated' },
    ...PROTOCOL,
    ...ZAP_FILE,
    ...DATA_MODEL,
  },
  examples: ['device-types', 'clusters --device Thermostat', 'elements OnOff light.zap'],
} as const satisfies Usage

export type ListOptions = Values<typeof LIST.options>
