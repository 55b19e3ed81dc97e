// The small pieces of `.matter` syntax, for the built-in IDL templates. The SDK's parser takes all that they write.
import { IDL_MATURITIES, IDL_PRIORITIES, IDL_PRIVILEGES } from '#shared/idl-keywords'
import { idlInteger, idlString } from '#shared/idl-literals'
import type { Cluster, ClusterElement } from '#shared/model/model'
import { identifierOf } from '#shared/outline/outline'
import { endpointPath } from '#shared/project/project'
import { groupBy, isRecord, uniqueBy } from '#shared/util/collections'
import { getOrCreate } from '#shared/util/memo'
import { listOf } from '#shared/util/words'
import { commentText, extensibleId } from '#electron/generator/c-text'
import { matterCamelCase } from '#electron/generator/casing'
import type { Call } from '#electron/generator/engine/call'
import { Misuse } from '#electron/generator/engine/failure'
import { endpointTypeWithId } from '#electron/generator/rows/settings'
import { chosen, current, optionalText, printed, textOf } from '#electron/generator/helpers/arguments'
import { enabledClusterRows } from '#electron/generator/helpers/configuration/enabled-clusters'
import { loop, value } from '#electron/generator/helpers/define'
import { defaultClause } from './defaults'
import { checkedId, inexpressible, subjectOf } from './limits'
import { declared, plainTypeName, STYLES, typeName } from './names'
import { unusualAccess } from '../access'
import { STRING_TYPE } from '#electron/generator/helpers/types/string-type'
import { statementHelpers } from './statements'
import { asHex } from '#electron/generator/helpers/core/numbers'

const STORAGE_WORDS = new Map<unknown, string>([
  ['NVM', 'persist'],
  ['External', 'callback'],
])

function clusters(call: Call): readonly object[] {
  const { project, view } = call
  const rows = uniqueBy(enabledClusterRows(project, view), ({ id }) => id)
  const owners = new Map<number, Cluster>()
  for (const cluster of rows.flatMap(({ id }) => view.element(id, 'cluster') ?? [])) {
    const id = identifierOf({ code: cluster.code, mfgCode: cluster.manufacturerCode })
    const first = getOrCreate(owners, id, () => cluster)
    if (first !== cluster)
      inexpressible(call, `one ID for both ${first.name} and ${cluster.name}`, 'nothing is written', {
        severity: 'error',
        at: cluster,
      })
  }
  return rows
}

/** One privilege for each operation. In doubt it is the greater, since the lesser would let more in. */
function accessClause(call: Call, element: ClusterElement | undefined): string {
  const rules = element ? unusualAccess(element, call.model) : []
  if (rules.length === 0) return ''
  const entries = [...groupBy(rules, (it) => it.operation)].map(([operation, group]) => {
    const roles = [...new Set(group.map(({ role }) => role))]
    const isKnown = roles.every((it) => IDL_PRIVILEGES.includes(it))
    const role = IDL_PRIVILEGES.findLast((it) => !isKnown || roles.includes(it))
    if (!isKnown || roles.length > 1)
      inexpressible(call, `${listOf(roles, 'and')} as the privilege to ${operation}`, `it is written ${role}`)
    return `${operation}: ${role}`
  })
  return `access(${entries.join(', ')})`
}

function qualities(call: Call, words: readonly unknown[]): string {
  if (words.includes('readonly') && words.includes('writeonly')) {
    inexpressible(call, 'an attribute that is neither readable nor writable', 'it is written readonly')
    return qualities(
      call,
      words.filter((it) => it !== 'writeonly'),
    )
  }
  const element = () => current(call, 'attribute') ?? current(call, 'command') ?? current(call, 'event')
  return words.reduce<string>((text, given) => {
    const word = given === 'access' ? accessClause(call, element()) : given
    return word ? `${text}${printed(word)} ` : text
  }, '')
}

function maturity(call: Call): string {
  const given = optionalText(call.scope.apiMaturity) ?? ''
  const word = given.trim().toLowerCase()
  if (word === '' || IDL_MATURITIES.includes(word)) return word
  inexpressible(call, `the maturity "${given}"`, 'it is left out', {
    hint: `use ${listOf(IDL_MATURITIES, 'or')}`,
  })
  return ''
}

function priority(call: Call): string {
  const given = optionalText(call.scope.priority) ?? ''
  const word = given.trim().toLowerCase()
  if (IDL_PRIORITIES.includes(word)) return word
  inexpressible(
    call,
    word ? `the priority "${given}"` : 'an event without a priority',
    'it is written info',
    {
      hint: `use ${listOf(IDL_PRIORITIES, 'or')}`,
    },
  )
  return 'info'
}

function revision(call: Call, given: string): string {
  const number = idlInteger(given)
  if (number !== undefined && !number.startsWith('-')) return number
  const { parent } = call.scope
  const at = isRecord(parent) ? call.view.element(parent.id, 'cluster') : undefined
  inexpressible(call, `the revision ${given}`, 'it is written 1', { at })
  return '1'
}

function typeHeading(call: Call): string {
  const type = call.view.type(call.scope.id)
  if (!type || type.kind === 'atomic')
    throw new Misuse('must be inside a block over enums, bitmaps or structs')
  const heading = `${type.kind} ${declared(call, 'type', type.name, typeName(type, call.model))}`
  if (type.kind === 'struct') return heading
  const greatest = type.size
    ? 0n
    : type.constants.reduce((most, it) => (it.value > most ? it.value : most), 0n)
  const size = type.size || ([1, 2, 4].find((bytes) => greatest < 1n << BigInt(8 * bytes)) ?? 8)
  const base = `${type.kind}${8 * size}`
  if (!type.size) inexpressible(call, `${type.baseName} as the base of ${type.name}`, `it is written ${base}`)
  return `${heading} : ${base}`
}

/** The enclosing attribute's or field's type, spelled as its definition is. */
function typeReference(call: Call): string {
  const given = textOf(call.scope.type)
  const subject = subjectOf(call)
  const type = subject && 'type' in subject ? subject.type : null
  const isDefined = type && type.kind !== 'atomic' && type.name.toLowerCase() === given.toLowerCase()
  return isDefined ? typeName(type, call.model).text : declared(call, 'use', given, plainTypeName(given))
}

function lengthOf(call: Call): string {
  const { isArray, maxLength, type } = call.scope
  if (isArray || !maxLength || !STRING_TYPE.test(textOf(type))) return ''
  if (Number(maxLength) > 0) return `<${printed(maxLength)}>`
  inexpressible(call, `the length ${printed(maxLength)}`, 'it is left out')
  return ''
}

function nameOf(call: Call, kind: unknown, name: string): string {
  const style = chosen(kind, 'field', STYLES)[0] ?? STYLES.field
  return declared(call, printed(kind), name, style(name))
}

function declaration(call: Call): string {
  const { name, isArray } = call.scope
  return `${typeReference(call)}${lengthOf(call)} ${nameOf(call, 'field', textOf(name))}${isArray ? '[]' : ''}`
}

function constant(call: Call, label: string, given: string): string {
  if (given.includes('-')) {
    inexpressible(call, `the negative value of ${label}`, 'it is left out')
    return ''
  }
  const name = nameOf(call, 'item', label)
  const note = name === `k${matterCamelCase(label, false)}` ? '' : ` [spec_name = ${idlString(label)}]`
  return `${name} = ${given}${note}`
}

function member(call: Call): string {
  const {
    label,
    value: number,
    mask,
    isOptional,
    isNullable,
    isFabricSensitive,
    fieldIdentifier,
  } = call.scope
  const owner = isRecord(call.scope.parent) ? call.view.type(call.scope.parent.id)?.kind : undefined
  if (owner === 'enum') return constant(call, textOf(label), printed(number))
  if (owner === 'bitmap') return constant(call, textOf(label), asHex(call, mask))
  const words = [isOptional && 'optional', isNullable && 'nullable', isFabricSensitive && 'fabric_sensitive']
  return `${qualities(call, words)}${declaration(call)} = ${checkedId(call, Number(fieldIdentifier), 'an ID')}`
}

function code(call: Call): string | number {
  const { code: given, manufacturerCode } = call.scope
  const id = checkedId(call, Number(given), 'an ID')
  return manufacturerCode ? extensibleId(Number(manufacturerCode), id) : id
}

/** The SDK's own templates give a command no vendor, and its tools expect that. */
function commandCode(call: Call): number {
  const command = current(call, 'command')
  if (command?.manufacturerCode && command.code <= 0xffff && !command.cluster?.manufacturerCode)
    inexpressible(call, `the manufacturerCode of ${command.name}`, "it gets a standard command's ID", {
      hint: `write code="${extensibleId(command.manufacturerCode, command.code)}"`,
    })
  return checkedId(call, Number(call.scope.code), 'an ID')
}

function endpointNumber(call: Call): number {
  const { project, scope } = call
  const endpoint = project.endpoints.find(({ id }) => id === scope.endpointId)
  if (!endpoint) throw new Misuse('must be inside {{#user_endpoints}}')
  return checkedId(call, endpoint.id, 'an endpoint', () =>
    project.locate(endpointPath(endpoint, 'endpointId')),
  )
}

function deviceTypeName(call: Call): string {
  const type = call.view.element(call.scope.deviceTypeRef, 'deviceType')
  return type ? declared(call, 'deviceType', type.name, STYLES.deviceType(type.name), type) : ''
}

function deviceTypeNumbers(call: Call): string {
  const { generation, project, scope, view } = call
  const owner = endpointTypeWithId(generation.projects, scope.endpointTypeId)
  const setting = owner?.deviceTypes.find(({ deviceType }) => view.id(deviceType) === scope.deviceTypeRef)
  if (!owner || !setting) throw new Misuse('must be inside {{#user_device_types}}')
  const checked = (number: number, what: string, key: string) =>
    checkedId(call, number, what, () => project.locate(['endpointTypes', owner.index, key, setting.index]))
  const id = checked(setting.identifier ?? setting.deviceType.code, 'a device type', 'deviceIdentifiers')
  return `${id}, version ${checked(setting.version, 'a version', 'deviceVersions')}`
}

export const idlHelpers = [
  ...statementHelpers,
  value(
    'idl_member',
    'The IDL declaration of the current enum item, bitmap field, command argument, or struct or event field. Use it inside `idl_each "member"`.',
    member,
  ),
  loop(
    'idl_clusters',
    'Loops once over each enabled cluster, even if both of its sides are enabled. Two clusters with the same ID are an error.',
    clusters,
  ),
  value(
    'idl_words',
    'Prints each argument that is not empty, followed by a space. The argument `"access"` becomes the `access(…)` clause of the current attribute, command or event, or nothing if it has Matter\'s default privileges.',
    qualities,
  ),
  value(
    'idl_when',
    'Takes `test` and `word`. Gives `word` if `test` is truthy, and otherwise an empty string.',
    (_, [test, word]) => (test ? word : ''),
  ),
  value(
    'idl_unless',
    'Takes `test` and `word`. Gives `word` if `test` is falsy, and otherwise an empty string.',
    (_, [test, word]) => (test ? '' : word),
  ),
  value(
    'idl_maturity',
    "The current element's API maturity as an IDL keyword, such as `provisional`, or nothing if it has none. A maturity that IDL lacks is left out with a warning.",
    maturity,
  ),
  value(
    'idl_priority',
    "The current event's priority as an IDL keyword. A missing or unknown priority becomes `info`, with a warning.",
    priority,
  ),
  value(
    'idl_revision',
    '`number` as a cluster revision in IDL. Anything but a non-negative integer becomes 1, with a warning.',
    (call, [number]) => revision(call, textOf(number)),
  ),
  value(
    'idl_name',
    '`name` as an IDL identifier, in the case that `kind` needs. The kinds are `cluster`, `command`, `payload`, `event`, `field` (the default), `item` and `deviceType`.',
    (call, [name, kind]) => nameOf(call, kind, textOf(name)),
  ),
  value(
    'idl_type',
    "The heading of the current type's IDL definition, such as `enum ModeEnum : enum8` or `struct LabelStruct`. Must be inside a loop over enums, bitmaps or structs.",
    typeHeading,
  ),
  value(
    'idl_declaration',
    "The type and name of the current attribute or field in IDL, with a string's maximum length, and `[]` for a list.",
    declaration,
  ),
  value(
    'idl_constant',
    'The IDL declaration of an enum item or bitmap field with this `label` and `value`, such as `kOff = 0`. A negative value is left out with a warning.',
    (call, [label, given]) => constant(call, textOf(label), printed(given)),
  ),
  value(
    'idl_code',
    'The ID of the current cluster, attribute or event, with its manufacturer code in the upper 16 bits if it has one.',
    code,
  ),
  value(
    'idl_command_code',
    "The current command's code, to which its manufacturer code is not added. Use it inside a loop over commands.",
    commandCode,
  ),
  value(
    'idl_field_id',
    'The field ID of the current command argument, struct field or event field.',
    (call) => checkedId(call, Number(call.scope.fieldIdentifier), 'an ID'),
  ),
  value('idl_doc', '`text` as an IDL documentation comment, between `/**` and `*/`.', (_, [text]) => {
    return `/** ${printed(text).split('\n').map(commentText).join('\n')} */`
  }),
  value('idl_endpoint', "The current endpoint's ID. Must be inside `user_endpoints`.", endpointNumber),
  value(
    'idl_storage',
    'The IDL keyword for the current attribute\'s storage, `ram`, `persist` or `callback`, padded to eight characters. Use it inside `user_cluster_attributes` or `idl_each "stores"`.',
    ({ scope }) => (STORAGE_WORDS.get(scope.storageOption) ?? 'ram').padEnd('callback'.length),
  ),
  value(
    'idl_default',
    'The current attribute\'s `default = …` clause after a space, or nothing if it has no default that IDL can express. Use it inside `user_cluster_attributes` or `idl_each "stores"`.',
    defaultClause,
  ),
  value(
    'idl_device_type',
    "The current device type's name as an IDL identifier. Use it inside `user_device_types`.",
    deviceTypeName,
  ),
  value(
    'idl_device_numbers',
    "The current device type's ID and version in IDL, such as `22, version 1`. Must be inside `user_device_types`.",
    deviceTypeNumbers,
  ),
]
