// The shape of a data model's manifest.
import * as v from 'valibot'
import { IGNORED, withoutEffect, type OddValueReader } from '../files/json-leniency'
import { flag, integer, onOrOff, text, textList } from '../files/spellings'

const servedByCode = v.union([
  v.string(),
  v.looseObject({ name: v.string(), keepDefault: v.optional(onOrOff, 0) }),
])

export const manifestSchema = v.looseObject({
  ...withoutEffect(
    'name',
    'credit',
    'requiredFeatureLevel',
    'ZCLDataTypes',
    'zclSchema',
    'zclValidation',
    'zigbeeDeviceType',
  ),
  category: v.nullish(v.string(), null),
  version: v.nullish(v.union([v.string(), v.number()]), null),
  description: v.nullish(v.string(), null),
  xmlRoot: v.optional(textList, '.'),
  xmlFile: textList,
  newXmlFile: v.optional(textList, []),
  manufacturersXml: v.nullish(v.string()),
  profilesXml: v.nullish(v.string()),
  options: v.optional(
    v.looseObject({ text: v.optional(v.record(v.string(), textList), {}), bool: v.optional(textList, []) }),
    {},
  ),
  defaults: v.optional(
    v.looseObject({
      text: v.optional(v.record(v.string(), text), {}),
      bool: v.optional(v.record(v.string(), onOrOff), {}),
    }),
    {},
  ),
  featureFlags: v.optional(v.record(v.string(), v.record(v.string(), flag)), {}),
  uiOptions: v.optional(v.record(v.string(), text), {}),
  defaultReportable: v.optional(onOrOff),
  defaultReportingPolicy: v.optional(v.string()),
  listsUseAttributeAccessInterface: v.optional(onOrOff, 0),
  attributeAccessInterfaceAttributes: v.optional(v.record(v.string(), v.array(servedByCode)), {}),
  fabricHandling: v.optional(
    v.looseObject({
      automaticallyCreateFields: v.optional(onOrOff, 0),
      indexFieldId: v.optional(integer, 254),
      indexFieldName: v.optional(v.string(), 'FabricIndex'),
      indexType: v.optional(v.string(), 'fabric_idx'),
    }),
    {},
  ),
  mandatoryDeviceTypes: v.optional(integer),
  supportCustomZclDevice: v.optional(onOrOff, 0),
  deviceTypesByCode: v.optional(onOrOff, 0),
  upgradeRules: v.optional(v.string()),
  zcl: v.optional(
    v.looseObject({
      multiProtocol: v.optional(
        v.looseObject({
          ...withoutEffect('name', 'description', 'type', 'configurability', 'label'),
          defaults: v.string(),
        }),
      ),
    }),
    {},
  ),
})

export type ManifestKeys = v.InferOutput<typeof manifestSchema>

const SWITCHES =
  /^(defaultReportable|listsUseAttributeAccessInterface|supportCustomZclDevice|deviceTypesByCode|fabricHandling.automaticallyCreateFields|defaults.bool\..*)$/

/** Without these the model would lose clusters, or attributes would get storage that the SDK does not expect. */
const NEEDED = /^(|xmlRoot|xmlFile|attributeAccessInterfaceAttributes|fabricHandling)(\.|$)/

export const readOddValue: OddValueReader = (path) => {
  const key = path.join('.')
  if (SWITCHES.test(key)) return { value: true }
  return NEEDED.test(key) ? undefined : IGNORED
}
