// The C types that stand for ZCL types. A package's `override` script can choose others.
import { Report } from '#shared/diagnostics/report'
import { derived, getOrCreate } from '#shared/util/memo'
import { loadScript, type ScriptFunction } from '#electron/files/script'
import { RenderFailure } from '#electron/generator/engine/failure'
import type { TemplatePackage } from '#electron/generator/template-package'
import { printed } from '../arguments'

const POINTER = 'uint8_t *'

function integer(size: number | null, isSigned = false): string {
  const bytes = size === 3 ? 4 : (size ?? 0) || 1
  return `${isSigned ? '' : 'u'}int${8 * bytes}_t`
}

/** Zigbee's stack passes what is wider than 32 bits by its address. */
const narrow = (size: number | null, isSigned = false) =>
  (size ?? 0) > 4 ? `${integer(1, isSigned)} *` : integer(size, isSigned)

const table = (names: Record<string, string>) =>
  new Map(
    Object.entries(names).flatMap(([type, list]) => list.split(' ').map((name) => [name, type] as const)),
  )

const ZIGBEE_TYPES = table({
  uint32_t: 'utc_time date time_of_day bacnet_oid',
  uint16_t: 'attribute_id cluster_id',
  uint8_t: 'boolean',
  [POINTER]: 'no_data octet_string char_string ieee_address',
})

const MATTER_TYPES = table({
  bool: 'boolean',
  float: 'single',
  double: 'double',
  int64_t: 'int40s int48s int56s int64s',
  uint64_t: 'int40u int48u int56u int64u bitmap64 epoch_us',
  uint32_t: 'epoch_s utc',
  ...Object.fromEntries(
    Object.entries({
      ByteSpan: 'octet_string long_octet_string',
      CharSpan: 'char_string long_char_string',
      ActionId: 'action_id',
      AttributeId: 'attrib_id',
      ClusterId: 'cluster_id',
      CommandId: 'command_id',
      DataVersion: 'data_ver',
      DeviceTypeId: 'devtype_id',
      EndpointId: 'endpoint_no',
      EventId: 'event_id',
      EventNumber: 'event_no',
      FabricId: 'fabric_id',
      FabricIndex: 'fabric_idx',
      FieldId: 'field_id',
      GroupId: 'group_id',
      NodeId: 'node_id eui64',
      Percent: 'percent',
      Percent100ths: 'percent100ths',
      TransactionId: 'transaction_id',
      VendorId: 'vendor_id',
    }).map(([type, names]) => [`chip::${type}`, names]),
  ),
})

interface Atomic {
  readonly name: string
  readonly size: number | null
  readonly no_warning?: unknown
}

/** An override script exports any of these, under the same names, and throws to leave a type to them. */
const USUAL = {
  atomicType({ name, size, no_warning: isQuiet }: Atomic): string {
    if (name.startsWith('int')) return narrow(size, name.endsWith('s'))
    if (/^(enum|data|bitmap)\d+$/.test(name)) return narrow(Number(name.replace(/\D/g, '')) / 8)
    const what = name === 'array' ? 'array array' : name
    return (
      ZIGBEE_TYPES.get(name) ?? (isQuiet ? POINTER : `/* TYPE WARNING: ${what} defaults to */ ${POINTER} `)
    )
  },
  enumType: (size: number | null, name?: string) =>
    name && !/enum/i.test(name) ? `EmberAf${name}` : `uint${8 * (size ?? 1)}_t`,
  bitmapType: (size: number | null) => integer(size),
  numberType: (size: number | null, isSigned: boolean, name: string) =>
    name === 'no_data' ? POINTER : narrow(size, isSigned),
  stringType: () => POINTER,
}

type Names = typeof USUAL

function overridesOf({ override }: TemplatePackage): Map<string, ScriptFunction> {
  if (override === undefined) return new Map()
  if (override === 'matter')
    return new Map([
      [
        'atomicType',
        (atomic) => MATTER_TYPES.get((atomic as Atomic).name) ?? USUAL.atomicType(atomic as Atomic),
      ],
    ])
  const report = new Report()
  const functions = loadScript(override, report)
  for (const diagnostic of report.diagnostics) throw new RenderFailure(diagnostic)
  return functions ?? new Map<string, ScriptFunction>()
}

const choosers = derived((templates: TemplatePackage) => ({
  overrides: overridesOf(templates),
  chosen: new Map<string, string>(),
}))

/** A script is asked once for each `key`, since it answers most by throwing. */
export function cName<Name extends keyof Names>(
  templates: TemplatePackage,
  name: Name,
  key: string,
  args: () => Parameters<Names[Name]>,
): string {
  const { overrides, chosen } = choosers(templates)
  return getOrCreate(chosen, name + key, () => {
    const usual = USUAL[name] as ScriptFunction
    try {
      return printed((overrides.get(name) ?? usual)(...args()))
    } catch {
      return printed(usual(...args()))
    }
  })
}
