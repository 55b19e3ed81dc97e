import { completeDesign, type Design } from '#shared/design/design'
import { FEATURE_BITMAP } from '#shared/model/link-types'
import { hex } from '#shared/values/numbers'
import type { IdlCluster, IdlField } from './tree'

const upper = (name: string) => name.charAt(0).toUpperCase() + name.slice(1)
const has = ({ qualities }: { qualities: readonly string[] }, quality: string) => qualities.includes(quality)
/** Left out unless it is set, so that taking a definition over lifts no restriction. */
const restriction = (it: { qualities: readonly string[] }, quality: string) => has(it, quality) || undefined

const typed = (it: IdlField) => ({
  name: upper(it.name),
  code: String(it.code),
  type: it.type,
  isList: it.isList,
  isNullable: has(it, 'nullable'),
  isOptional: has(it, 'optional'),
  length: String(it.length ?? ''),
})
const field = (it: IdlField) => ({ ...typed(it), isFabricSensitive: restriction(it, 'fabric_sensitive') })

export function designOfIdl({
  name,
  code,
  revision,
  types,
  attributes,
  commands,
  events,
}: IdlCluster): Design {
  const constants = (kind: string, spell: (value: bigint) => string) =>
    types
      .filter((it) => it.kind === kind)
      .map((it) => ({
        name: it.name,
        type: it.base ?? '',
        members: it.constants.map((constant) => ({
          name: constant.name.replace(/^k(?=[A-Z\d])/, ''),
          code: spell(constant.value),
        })),
      }))
  const bitmaps = constants('bitmap', (mask) => hex(mask, 2))
  const structs = types.filter(({ kind }) => kind === 'struct')
  const fieldsOf = (struct: string | null) => structs.find((it) => it.name === struct)?.fields.map(field)
  return completeDesign({
    name,
    code: hex(code, 8),
    revision: String(revision ?? 1),
    features: bitmaps
      .find((it) => it.name === FEATURE_BITMAP)
      ?.members.map((it) => ({ name: it.name, code: String(Math.log2(Number(it.code))) })),
    attributes: attributes
      .filter((it) => it.code < 0xfff8 || it.code > 0xffff)
      .map((it) => ({
        ...typed(it),
        code: hex(it.code, 4),
        isWritable: !has(it, 'readonly'),
        isTimed: restriction(it, 'timedwrite'),
        readPrivilege: it.access.read,
        writePrivilege: it.access.write,
      })),
    commands: [
      ...commands.map((it) => ({
        name: it.name,
        code: hex(it.code, 4),
        response: it.response ?? '',
        isOptional: has(it, 'optional'),
        isTimed: has(it, 'timed'),
        isFabricScoped: restriction(it, 'fabric'),
        invokePrivilege: it.access.invoke,
        members: fieldsOf(it.request),
      })),
      ...structs.flatMap((it) =>
        it.code === null
          ? []
          : { name: it.name, code: hex(it.code, 4), isResponse: true, members: fieldsOf(it.name) },
      ),
    ],
    events: events.map((it) => ({
      name: it.name,
      code: hex(it.code, 4),
      priority: ['critical', 'debug'].find((word) => has(it, word)) ?? 'info',
      isOptional: has(it, 'optional'),
      isFabricSensitive: restriction(it, 'fabric_sensitive'),
      readPrivilege: it.access.read,
      members: it.fields.map(field),
    })),
    enums: constants('enum', String),
    bitmaps: bitmaps.filter((it) => it.name !== FEATURE_BITMAP),
    structs: structs
      .filter((it) => it.code === null && !has(it, 'request'))
      .map((it) => ({
        name: it.name,
        isFabricScoped: restriction(it, 'fabric_scoped'),
        members: fieldsOf(it.name),
      })),
  })
}
