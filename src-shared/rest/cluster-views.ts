// What the editor shows of clusters. `key` names a thing in operations.
import * as v from 'valibot'
import { STORAGE_OPTIONS } from '../configuration/configuration'
import { operationSchema } from '../operations/operation'
import { flag, list, maybeText, number, side, text } from './shapes'

const status = v.picklist(['mandatory', 'optional', 'provisional', 'deprecated', 'disallowed', 'undecided'])

/** `reason` says in a sentence why the status is what it is. */
const switchable = { isOn: flag, status, reason: text }
const described = { key: text, name: text, code: text, description: text }
const row = { ...described, ...switchable }

/** A device type of the endpoint lists it, or it is a vendor's; and no rule is against it. */
const isAllowed = flag

export const clusterRow = v.object({
  ...described,
  domain: text,
  isCustom: flag,
  isCodeDriven: v.optional(flag),
  /** The server is `disallowed` just where a placement rule of `validate` has an error for it, or would have. */
  server: v.object({ ...switchable, isAllowed }),
  client: v.object({ ...switchable, isAllowed }),
  /** Of a server that is on and allowed. */
  features: list(v.object(row)),
  areFeaturesInCode: flag,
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
  /** What 1 stands for, such as "0.01 °C". */
  unit: maybeText,
  /** The default in that unit, such as "21.00 °C". */
  defaultQuantity: maybeText,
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
      changeQuantity: maybeText,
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
  /** For a server that is off and not allowed here, the ways to have it all the same. */
  remedies: list(v.object({ title: text, operation: operationSchema })),
  features: list(v.object(row)),
  attributes: list(attributeRow),
  commands: list(
    v.object({
      ...row,
      direction: v.picklist(['incoming', 'outgoing']),
      signature: text,
      response: maybeText,
    }),
  ),
  events: list(v.object({ ...row, signature: text, priority: maybeText })),
})

export type ClusterRow = v.InferOutput<typeof clusterRow>
export type ClusterView = v.InferOutput<typeof clusterView>
export type Switchable = Pick<ClusterView, keyof typeof switchable>
export type ElementRow = ClusterView['features'][number]
export type AttributeRow = v.InferOutput<typeof attributeRow>
export type DefaultEditor = v.InferOutput<typeof defaultEditor>
