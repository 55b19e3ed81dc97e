// What the editor shows of clusters. `key` names a thing in operations.
import * as v from 'valibot'
import { STORAGE_OPTIONS } from '../configuration/configuration'
import { flag, list, maybeText, number, side, text } from './shapes'

const status = v.picklist(['mandatory', 'optional', 'provisional', 'deprecated', 'disallowed', 'undecided'])

/** `reason` says in a sentence why the status is what it is. */
const switchable = { isOn: flag, status, reason: text }
const described = { key: text, name: text, code: text, description: text }
const row = { ...described, ...switchable }

export const clusterRow = v.object({
  ...described,
  domain: text,
  isCustom: flag,
  isCodeDriven: v.optional(flag),
  server: v.object(switchable),
  client: v.object(switchable),
})

/** Numbers are text, since they can be wider than JSON's. */
const constants = list(v.object({ name: text, value: text }))

const defaultEditor = v.variant('kind', [
  v.object({ kind: v.literal('none') }),
  v.object({ kind: v.literal('boolean') }),
  v.object({ kind: v.literal('float') }),
  v.object({ kind: v.literal('integer'), min: text, max: text }),
  v.object({ kind: v.literal('text'), maxLength: number }),
  v.object({ kind: v.literal('enum'), items: constants }),
  v.object({ kind: v.literal('bitmap'), fields: constants }),
])

const attributeRow = v.object({
  ...row,
  type: text,
  access: text,
  /** One choice means that the data model forces it. */
  storageChoices: list(v.picklist(STORAGE_OPTIONS)),
  storage: maybeText,
  editor: defaultEditor,
  isNullable: flag,
  /** As the file spells it; null if it means null, however it is spelled. */
  default: maybeText,
  /** In decimal, if the default is an integer. */
  defaultNumber: maybeText,
  /** Null where the protocol has no such setting. */
  flags: v.nullable(v.object({ singleton: flag, bounded: v.nullable(flag) })),
  reporting: v.nullable(
    v.object({
      isOn: flag,
      isForced: flag,
      minInterval: v.nullable(number),
      maxInterval: v.nullable(number),
      /** Null for a type whose every change is reported. */
      reportableChange: maybeText,
    }),
  ),
})

export const clusterView = v.object({
  ...described,
  side,
  ...switchable,
  revision: v.nullable(number),
  /** Whether the SDK lists it among the clusters whose server is a class of its own. */
  isCodeDriven: v.optional(flag),
  /** Whether the application's code has the last word on the features. */
  areFeaturesInCode: flag,
  features: list(v.object(row)),
  attributes: list(attributeRow),
  commands: list(v.object({ ...row, direction: v.picklist(['incoming', 'outgoing']), signature: text })),
  events: list(v.object({ ...row, signature: text })),
})

export type ClusterRow = v.InferOutput<typeof clusterRow>
export type ClusterView = v.InferOutput<typeof clusterView>
export type Switchable = ClusterRow['server']
export type ElementRow = ClusterView['features'][number]
export type AttributeRow = v.InferOutput<typeof attributeRow>
export type DefaultEditor = v.InferOutput<typeof defaultEditor>
