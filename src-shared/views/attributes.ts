// An attribute's settings, with only the choices that have an effect.
import { STORAGE_OPTIONS, type AttributeEntry } from '../configuration/configuration'
import { FEATURE_MAP, isForcedExternal, keepsDefault } from '../model/lookup'
import type { Attribute, Cluster, DataModel } from '../model/model'
import { startingEntry } from '../operations/starting-values'
import { storedSize } from '../project/storage'
import type { AttributeRow, DefaultEditor, ElementRow } from '../rest/cluster-views'
import { asSpecified } from '../specification/defaults'
import { derived } from '../util/memo'
import { allowedRange, parseValue } from '../values/parse-value'
import { nullBits, quietTypeName, shapeOf, type Typed } from '../values/shape'
import type { Unit } from '../values/unit-tables'
import { quantityOf, unitOf, unitText } from '../values/units'

export function typeText({ typeName, isArray }: Typed): string {
  return quietTypeName(typeName) + (isArray ? '[]' : '')
}

type Settings = Omit<AttributeRow, keyof ElementRow>

const settingsOfEntry = derived(
  (entry: AttributeEntry, attribute: Attribute, cluster: Cluster, model: DataModel) =>
    settingsOf(model, cluster, attribute, entry),
)
const startingSettings = derived((attribute: Attribute, cluster: Cluster, model: DataModel) =>
  settingsOf(model, cluster, attribute, startingEntry(model, cluster, attribute)),
)

/** With no entry, the settings are those that the attribute would start with. */
export function attributeSettings(
  model: DataModel,
  cluster: Cluster,
  attribute: Attribute,
  entry: AttributeEntry | undefined,
): Settings {
  return entry
    ? settingsOfEntry(entry, attribute, cluster, model)
    : startingSettings(attribute, cluster, model)
}

function settingsOf(
  model: DataModel,
  cluster: Cluster,
  attribute: Attribute,
  entry: AttributeEntry,
): Settings {
  const shape = shapeOf(attribute)
  const isForced = isForcedExternal(model, cluster, attribute) || storedSize(attribute) === 0
  const storage = isForced ? 'External' : entry.storageOption
  const value = parseValue(attribute, entry.defaultValue)
  const isNull =
    attribute.isNullable &&
    (value.kind === 'null' || ('size' in shape && 'bits' in value && value.bits === nullBits(shape)))
  // The feature map is set through the features.
  const isSettable =
    (storage !== 'External' || keepsDefault(model, cluster, attribute)) &&
    (attribute.code !== FEATURE_MAP || cluster.features.length === 0)
  const hasRange = attribute.isWritable && (attribute.min !== null || attribute.max !== null)
  const isMatter = model.category === 'matter'
  const unit = unitOf(model, attribute)
  const shown = storage === 'External' ? '' : isNull ? null : (entry.defaultValue ?? '')
  return {
    type: typeText(attribute),
    access: accessText(attribute),
    storageChoices: isForced ? ['External'] : STORAGE_OPTIONS,
    storage,
    editor: isSettable ? editorOf(asSpecified(model, cluster, attribute) ?? attribute) : { kind: 'none' },
    isNullable: attribute.isNullable,
    default: shown,
    defaultNumber: value.kind === 'integer' && !isNull ? String(value.value) : null,
    unit: unit ? unitText(unit) : null,
    defaultQuantity: (unit && quantityOf(attribute, unit, shown)) ?? null,
    flags: isMatter
      ? null
      : { singleton: entry.singleton === 1, bounded: hasRange ? entry.bounded === 1 : null },
    reporting: isMatter ? null : reportingOf(attribute, entry, unit),
  }
}

function accessText({ isReadable, isWritable, access }: Attribute): string {
  const spelled = (operation: string) => {
    const role = access.find((it) => it.operation === operation)?.role
    return role ? `${operation} (${role})` : operation
  }
  return [...(isReadable ? ['read'] : []), ...(isWritable ? ['write'] : [])].map(spelled).join(', ')
}

function editorOf(attribute: Attribute): DefaultEditor {
  const [{ type }, shape] = [attribute, shapeOf(attribute)]
  if (shape.kind === 'opaque') return { kind: 'none' }
  if (shape.kind === 'string') return { kind: 'text', maxLength: shape.maxLength }
  if (shape.kind !== 'integer') return { kind: shape.kind }
  if ((type?.kind === 'enum' || type?.kind === 'bitmap') && type.constants.length > 0) {
    const constants = type.constants.map(({ name, value }) => ({ name, value: String(value) }))
    return type.kind === 'enum' ? { kind: 'enum', items: constants } : { kind: 'bitmap', fields: constants }
  }
  const { min, max } = allowedRange(attribute, shape)
  const withoutNull = (limit: bigint, step: bigint) =>
    String(
      attribute.isNullable && BigInt.asUintN(8 * shape.size, limit) === nullBits(shape)
        ? limit + step
        : limit,
    )
  return { kind: 'integer', min: withoutNull(min, 1n), max: withoutNull(max, -1n) }
}

function reportingOf(
  attribute: Attribute,
  entry: AttributeEntry,
  unit: Unit | undefined,
): AttributeRow['reporting'] {
  const { reportingPolicy: policy, type } = attribute
  if (policy === 'prohibited') return null
  const isAnalog = type?.kind === 'atomic' && !type.isDiscrete && !attribute.isArray
  const change = isAnalog ? String(entry.reportableChange ?? 0) : null
  return {
    isOn: policy === 'mandatory' || entry.reportable === 1,
    isForced: policy === 'mandatory',
    minInterval: entry.minInterval,
    maxInterval: entry.maxInterval,
    reportableChange: change,
    changeQuantity: (unit && quantityOf(attribute, unit, change)) ?? null,
  }
}
