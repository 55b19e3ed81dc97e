// What `cluster` accepts. The help reads this without loading the command.
import { PROTOCOL } from '../edit/options'
import {
  EXTENSIONS,
  outputOption,
  PACKAGES,
  SPECIFICATION,
  TRIAL,
  ZAP_FILE,
  type Usage,
  type Values,
} from '../options'

const member = (value: string, what: string) =>
  ({ type: 'list', value, help: `Add or change ${what}` }) as const

export const MEMBER_OPTIONS = {
  attribute: member('SPEC', 'an attribute: "Level:int8u writable min=1 default=5 write=manage timed"'),
  command: member('SPEC', 'a command: "Snooze(Minutes:int16u) response=SnoozeResponse invoke=manage"'),
  response: member('SPEC', 'a response: "SnoozeResponse(Until:epoch_s)"'),
  event: member('SPEC', 'an event: "Froze(Times:int8u[]) priority=critical read=manage fabric-sensitive"'),
  enum: member('SPEC', 'an enum: "RiskEnum(None, Near, Freezing=5)"'),
  bitmap: member('SPEC', 'a bitmap: "AlarmBitmap:bitmap16(Low, High)"'),
  struct: member('SPEC', 'a struct: "SpotStruct(Name:char_string length=8 fabric-sensitive) fabric-scoped"'),
  feature: member('SPEC', 'a feature: "Defrost:DF conformance=[HT]"'),
} as const

export const CLUSTER = {
  form: 'ACTION',
  summary: "Design a vendor's cluster, and give it sources",
  actions: [
    ['new FILE NAME', "Create or change a vendor's cluster in XML beside a .zap file, and attach it"],
    ['scaffold NAME [FILE] -o FOLDER', 'Write the first sources of a code-driven Matter cluster'],
    ['check NAME [FILE...]', 'Say what is still missing for a cluster to be code-driven'],
  ],
  options: {
    cluster: { type: 'list', value: 'CLUSTER', help: "The cluster's name, in place of NAME" },
    name: { type: 'text', value: 'NAME', help: 'The same as --cluster' },
    code: { type: 'text', value: 'ID', help: "The cluster's ID, with the vendor in its upper half" },
    vendor: { type: 'text', value: 'ID', help: 'The vendor, for IDs that are left out; 0xFFF1 is for tests' },
    extend: { type: 'text', value: 'CLUSTER', help: 'Add to this standard cluster' },
    description: { type: 'text', value: 'TEXT', help: 'What the cluster is for' },
    revision: { type: 'text', value: 'N', help: "The cluster's revision" },
    from: { type: 'text', value: 'FILE', help: 'Take the definition from a .matter file' },
    ...MEMBER_OPTIONS,
    remove: { type: 'list', value: 'NAME', help: 'Take an element or a type out' },
    endpoint: { type: 'text', value: 'ID', help: 'Enable the cluster on this endpoint' },
    ...PROTOCOL,
    ...outputOption('PATH', 'The XML file for new, or the folder for scaffold'),
    sdk: { type: 'text', value: 'FOLDER', help: 'The SDK whose lists check reads' },
    ...TRIAL,
    ...ZAP_FILE,
    ...EXTENSIONS,
    ...PACKAGES,
    ...SPECIFICATION,
  },
  examples: [
    'new light.zap Frost --vendor 0xFFF1 --attribute "Level:int8u writable" --endpoint 1',
    'scaffold Frost light.zap -o frost-server',
  ],
} as const satisfies Usage

export type ClusterOptions = Values<typeof CLUSTER.options>
