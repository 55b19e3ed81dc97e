import { asWritten } from '#shared/configuration/spellings'
import { hex, leadingInteger } from '#shared/values/numbers'
import { comment, extensibleId, maskOf, sectionedMacroList } from '#electron/generator/c-text'
import { tablesIn, tableValue } from '#electron/generator/endpoint-tables/table-helper'
import type {
  TableAttribute,
  EndpointTables,
  LongDefault,
  MinMax,
  Reporting,
} from '#electron/generator/endpoint-tables/tables'
import type { Call } from '#electron/generator/engine/call'
import type { Scope } from '#electron/generator/engine/scope'
import { Misuse } from '#electron/generator/engine/failure'
import { chosen, printed } from '../arguments'
import { loop, value } from '../define'

type Column<Item> = (item: Item) => unknown

const cells = <Item>(columns: Column<Item>[], item: Item) =>
  columns.map((column) => printed(column(item))).join(', ')

type Cell = Pick<TableAttribute, 'defaultValue' | 'isMacro' | 'size'>

/** A default shares its place with a pointer, so on a big-endian target it goes in the upper `width` bytes. */
function defaultCell({ defaultValue, isMacro, size }: Cell, hash: Scope, width = Math.max(size, 2)): string {
  if (!defaultValue) return 'ZAP_EMPTY_DEFAULT()'
  if (isMacro) return defaultValue
  const number = defaultValue === 'true' ? 1n : defaultValue === 'false' ? 0n : leadingInteger(defaultValue)
  if (hash.endian !== 'big' || number === undefined) return `ZAP_SIMPLE_DEFAULT(${defaultValue})`
  const digits = BigInt.asUintN(8 * width, number)
    .toString(16)
    .padStart(2 * width, '0')
  return `ZAP_SIMPLE_DEFAULT(0x${digits.padEnd(2 * Number(hash.pointer ?? 4), '0')})`
}

function attributeRow({ setting, ...cells }: TableAttribute) {
  const { attribute, entry, owner, storage } = setting
  return {
    ...cells,
    clusterId: extensibleId(owner.cluster.manufacturerCode, owner.cluster.code),
    clusterName: owner.cluster.name,
    clusterSide: owner.side,
    code: attribute.code,
    manufacturerCode: attribute.manufacturerCode,
    storage,
    isSingleton: entry.singleton === 1,
    isWritable: attribute.isWritable,
    isReadable: attribute.isReadable,
    isNullable: attribute.isNullable,
    mustUseTimedWrite: attribute.mustUseTimedWrite,
  }
}

function rowIn({ scope }: Call): TableAttribute {
  if (!Array.isArray(scope.mask) || !('isMacro' in scope))
    throw new Misuse('must be inside {{#endpoint_attributes}}')
  return scope as unknown as TableAttribute
}

function attributeList({ attributeList: attributes }: EndpointTables, hash: Scope): string {
  const columns = chosen<Column<TableAttribute>>(hash.order, 'id, type, size, mask, default', {
    id: (it) => it.id,
    type: (it) => it.type,
    size: (it) => it.size,
    mask: (it) => maskOf('ZAP_ATTRIBUTE_MASK', it.mask),
    default: (it) => defaultCell(it, hash),
  })
  return sectionedMacroList(attributes, (it) => `  { ${cells(columns, it)} }, ${comment(it.name)}  \\`)
}

function longDefaults({ longDefaultsList }: EndpointTables, hash: Scope): string {
  const endian = hash.endian === 'big' ? 'big' : 'little'
  const bytes = ({ value: text, isString }: LongDefault) =>
    endian === 'big' || isString
      ? text
      : `${text
          .split(/\s*,\s*/)
          .filter(Boolean)
          .reverse()
          .join(', ')}, `
  return sectionedMacroList(
    longDefaultsList,
    (it) => `  ${comment(`${it.index} - ${it.name},`)}\\\n  ${bytes(it)}\\\n\\`,
    (it) => `\\\n  ${comment(`${it.comment}, ${endian}-endian`)}\\\n\\`,
  )
}

function minMaxList({ scope, hash, generation }: Call): string {
  const ranges = tablesIn(scope).minMaxList
  const tooWide = ranges.find(({ typeSize }) => typeSize > 2)
  if (tooWide && generation.templates.category === 'zigbee') {
    throw new Misuse(`cannot hold the range of ${tooWide.name}, which is wider than 16 bits`)
  }
  const cast = (limit: bigint) => `(uint16_t)${hex(limit)}`
  const columns = chosen<Column<MinMax>>(hash.order, 'def, min, max', {
    def: (it) => cast(it.default),
    min: (it) => cast(it.min),
    max: (it) => cast(it.max),
  })
  return sectionedMacroList(
    ranges,
    (it, index) =>
      `  { ${cells(columns, it)} }${index === ranges.length - 1 ? '' : ','} ${comment(it.name)} \\`,
  )
}

function reportingList({ reported }: EndpointTables, hash: Scope): string {
  const intervals = chosen<Column<Reporting>>(hash.minmaxorder, 'min, max, change', {
    min: (it) => asWritten(it.setting.entry, 'minInterval'),
    max: (it) => asWritten(it.setting.entry, 'maxInterval'),
    change: (it) => it.setting.entry.reportableChange,
  })
  const order = 'direction, endpoint, clusterId, attributeId, mask, mfgCode, minmax'
  const columns = chosen<Column<Reporting>>(hash.order, order, {
    direction: () => 'ZAP_REPORT_DIRECTION(REPORTED)',
    endpoint: (it) => hex(it.endpointId, 4),
    clusterId: ({ setting: { owner } }) => extensibleId(owner.cluster.manufacturerCode, owner.cluster.code),
    attributeId: ({ setting: { attribute } }) => extensibleId(attribute.manufacturerCode, attribute.code),
    mask: (it) => maskOf('ZAP_CLUSTER_MASK', [it.setting.owner.side]),
    mfgCode: (it) => hex(it.setting.attribute.manufacturerCode ?? 0, 4),
    minmax: (it) => `{{ ${cells(intervals, it)} }}`,
  })
  return sectionedMacroList(reported, (it) => `  { ${cells(columns, it)} }, ${comment(it.name)} \\`)
}

export const attributeTableHelpers = [
  loop(
    'endpoint_attributes',
    'Loops over the rows of the attribute table, each with its `clusterName`, `storage` and flags such as `isWritable`. Must be inside `endpoint_config`.',
    ({ scope }) => tablesIn(scope).attributeList.map(attributeRow),
  ),
  value(
    'endpoint_attribute_mask',
    "The current attribute's flags, as a C expression of `ZAP_ATTRIBUTE_MASK` macros. Must be inside `endpoint_attributes`.",
    (call) => maskOf('ZAP_ATTRIBUTE_MASK', rowIn(call).mask),
  ),
  value(
    'endpoint_attribute_default',
    'The current attribute\'s default, as a C macro such as `ZAP_SIMPLE_DEFAULT(1)`. With `endian="big"` a number is moved to the upper bytes of a pointer, whose size in bytes is the option `pointer` (4 by default). Must be inside `endpoint_attributes`.',
    (call) => defaultCell(rowIn(call), call.hash, rowIn(call).size),
  ),
  tableValue(
    'endpoint_attribute_list',
    'The attribute table of all endpoints, as a C initializer. The option `order` lists its columns (by default `id, type, size, mask, default`), and `endian="big"` lays out the defaults for a big-endian target whose pointers have `pointer` bytes. Must be inside `endpoint_config`.',
    attributeList,
  ),
  tableValue(
    'endpoint_attribute_count',
    'The number of rows in the attribute table, `endpoint_attribute_list`. Must be inside `endpoint_config`.',
    (it) => it.attributeList.length,
  ),
  tableValue(
    'endpoint_attribute_long_defaults',
    'The bytes of the defaults that are too long for the attribute table, as a C initializer. Numbers are little-endian unless `endian="big"` is given. Must be inside `endpoint_config`.',
    longDefaults,
  ),
  tableValue(
    'endpoint_attribute_long_defaults_count',
    'The number of defaults that are too long for the attribute table. Must be inside `endpoint_config`.',
    (it) => it.longDefaultsList.length,
  ),
  value(
    'endpoint_attribute_min_max_list',
    'The default, minimum and maximum of each writable attribute that has a range, as a C initializer. The option `order` lists the columns (by default `def, min, max`). Must be inside `endpoint_config`.',
    minMaxList,
  ),
  tableValue(
    'endpoint_attribute_min_max_count',
    'The number of attribute ranges in `endpoint_attribute_min_max_list`. Must be inside `endpoint_config`.',
    (it) => it.minMaxList.length,
  ),
  tableValue(
    'endpoint_reporting_config_defaults',
    'The reporting configuration of each reported attribute, as a C initializer. The option `order` lists the columns (by default `direction, endpoint, clusterId, attributeId, mask, mfgCode, minmax`), and `minmaxorder` the parts of `minmax` (by default `min, max, change`). Must be inside `endpoint_config`.',
    reportingList,
  ),
  tableValue(
    'endpoint_reporting_config_default_count',
    'The number of reported attributes in `endpoint_reporting_config_defaults`. Must be inside `endpoint_config`.',
    (it) => it.reported.length,
  ),
  tableValue(
    'endpoint_largest_attribute_size',
    'The size in bytes of the largest attribute, plus one. Must be inside `endpoint_config`.',
    (it) => it.largestAttribute + 1,
  ),
  tableValue(
    'endpoint_singletons_size',
    'The total size in bytes of the singleton attributes on all endpoints, not counting those with external storage. Must be inside `endpoint_config`.',
    (it) => it.singletonsSize,
  ),
  tableValue(
    'endpoint_total_storage_size',
    'The total size in bytes of the attributes on all endpoints, not counting those with external storage. Must be inside `endpoint_config`.',
    (it) => it.totalAttributeSize,
  ),
]
