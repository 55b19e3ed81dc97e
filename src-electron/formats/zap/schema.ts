// The shapes that all three file formats have in common, once format 1's packed lines are unpacked.
import * as v from 'valibot'
import { PATH_RELATIVITIES } from '#shared/configuration/configuration'
import { isRecord } from '#shared/util/collections'
import { flag, integer, integerOrNull, text, textOrNull } from '#electron/files/spellings'

const label = v.nullish(v.string())
const reference = { name: label, code: integer, mfgCode: v.optional(integerOrNull, null) }

const anyAttribute = v.looseObject({
  ...reference,
  side: label,
  type: label,
  included: v.optional(flag, 0),
  storageOption: v.nullish(v.string(), null),
  singleton: v.optional(flag, 0),
  bounded: v.optional(flag, 0),
  defaultValue: v.optional(textOrNull, null),
  reportable: v.optional(flag, 0),
  minInterval: v.optional(integerOrNull, null),
  maxInterval: v.optional(integerOrNull, null),
  reportableChange: v.nullish(v.union([v.number(), v.string()]), null),
})

type StoredAttribute = v.InferOutput<typeof anyAttribute>

const isFlag = (value: unknown) => value === 0 || value === 1

/** Nearly all of a file is attributes as ZAP writes them. Those need no change, and are quick to recognise. */
function isNormalAttribute(input: unknown): input is StoredAttribute {
  if (!isRecord(input)) return false
  const { isInteger } = Number
  return (
    isInteger(input.code) &&
    isInteger(input.minInterval) &&
    isInteger(input.maxInterval) &&
    isInteger(input.reportableChange) &&
    isFlag(input.included) &&
    isFlag(input.singleton) &&
    isFlag(input.bounded) &&
    isFlag(input.reportable) &&
    typeof input.name === 'string' &&
    typeof input.side === 'string' &&
    typeof input.type === 'string' &&
    typeof input.storageOption === 'string' &&
    (input.mfgCode === null || Number.isInteger(input.mfgCode)) &&
    (input.defaultValue === null || typeof input.defaultValue === 'string')
  )
}

const asTheyAre = v.custom<StoredAttribute[]>(() => true)
const anyAttributes = v.array(anyAttribute)
const attributes = v.lazy((input) =>
  Array.isArray(input) && input.every(isNormalAttribute) ? asTheyAre : anyAttributes,
)

const command = v.looseObject({
  ...reference,
  source: v.string(),
  isIncoming: v.optional(flag),
  isEnabled: v.optional(flag),
  incoming: v.optional(flag),
  outgoing: v.optional(flag),
})

const event = v.looseObject({ ...reference, side: label, included: v.optional(flag, 0) })

export const clusterSchema = v.looseObject({
  ...reference,
  define: label,
  side: v.picklist(['client', 'server', 'either']),
  enabled: v.optional(flag, 0),
  apiMaturity: label,
  commands: v.optional(v.array(command)),
  attributes: v.optional(attributes),
  events: v.optional(v.array(event)),
})

const deviceType = v.looseObject({
  code: integerOrNull,
  profileId: v.optional(integerOrNull, null),
  label,
  name: v.string(),
  deviceTypeOrder: v.optional(integerOrNull),
})

const endpointType = v.looseObject({
  id: v.optional(integerOrNull),
  name: v.optional(v.string(), ''),
  deviceTypeRef: v.nullish(deviceType),
  deviceTypes: v.optional(v.array(deviceType)),
  deviceVersions: v.optional(v.array(integerOrNull)),
  deviceIdentifiers: v.optional(v.array(integerOrNull)),
  deviceTypeName: label,
  deviceTypeCode: v.optional(integerOrNull),
  deviceTypeProfileId: v.optional(integerOrNull),
  clusters: v.optional(v.array(clusterSchema), []),
})

const endpoint = v.looseObject({
  endpointTypeName: label,
  endpointTypeIndex: integer,
  profileId: v.optional(integerOrNull, null),
  endpointId: integer,
  // Files that came from AppBuilder name their network.
  networkId: v.optional(v.union([integerOrNull, v.string()]), null),
  parentEndpointIdentifier: v.optional(integerOrNull),
  endpointVersion: v.optional(integerOrNull),
  deviceIdentifier: v.optional(integerOrNull),
})

const packageEntry = v.looseObject({
  pathRelativity: v.optional(v.picklist(PATH_RELATIVITIES)),
  path: v.string(),
  type: v.string(),
  category: label,
  version: v.nullish(v.union([v.string(), v.number()])),
  description: label,
})

export const storedSchema = v.looseObject({
  fileFormat: v.optional(integer, 0),
  featureLevel: v.optional(integer, 0),
  creator: v.optional(v.string()),
  keyValuePairs: v.optional(v.array(v.looseObject({ key: text, value: textOrNull })), []),
  package: v.optional(v.array(packageEntry), []),
  endpointTypes: v.array(endpointType),
  endpoints: v.optional(v.array(endpoint), []),
})

export type Stored = v.InferOutput<typeof storedSchema>
export type StoredEndpointType = v.InferOutput<typeof endpointType>
export type StoredCluster = v.InferOutput<typeof clusterSchema>
export type StoredCommand = v.InferOutput<typeof command>
