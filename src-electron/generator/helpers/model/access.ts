import type { Access } from '#shared/model/declarations'
import type { ClusterElement, DataModel } from '#shared/model/model'
import type { Pack } from '#shared/model/pack'
import { sortBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import type { Call } from '#electron/generator/engine/call'
import { Misuse } from '#electron/generator/engine/failure'
import { current, isOn, textOf } from '../arguments'
import { deferred, loop, value } from '../define'

type Entity = ClusterElement['kind']

export function entityOf({ hash, scope }: Call): Entity {
  const entity = hash.entity ?? scope.entityType
  if (entity === 'attribute' || entity === 'command' || entity === 'event') return entity
  throw new Misuse('needs entity="attribute", "command" or "event"')
}

/** A term counts only if it is declared. ZAP looks in the element's own pack alone, and so drops custom XML's privileges. */
function accessRows(entries: readonly Access[], pack: Pack, { packs: [base] }: DataModel) {
  const declared = (name: string | null) =>
    [pack, base].some(({ declarations }) => declarations.accessTerms.some((it) => it.name === name))
      ? name
      : null
  const rows = entries.map((entry) => {
    const operation = declared(entry.operation)
    const role = declared(entry.role)
    const accessModifier = declared(entry.modifier)
    const parts = [operation, role, accessModifier]
    return {
      operation,
      role,
      accessModifier,
      hasRole: role !== null,
      hasOperation: operation !== null,
      hasAccessModifier: accessModifier !== null,
      hasAllAccessElements: parts.every((part) => part !== null),
      hasAtLeastOneAccessElement: parts.some((part) => part !== null),
    }
  })
  return sortBy(
    rows,
    (row) => row.operation,
    (row) => row.role,
    (row) => row.accessModifier,
  )
}

export type AccessRow = ReturnType<typeof accessRows>[number]

export const ownAccessRows = derived((element: ClusterElement, model: DataModel) =>
  accessRows(element.access, element.pack, model),
)

const defaultsByEntity = derived((model: DataModel) => {
  const rows = (entity: Entity) =>
    model.packs.flatMap((pack) =>
      accessRows(
        pack.declarations.defaultAccess.filter((it) => it.entity === entity),
        pack,
        model,
      ),
    )
  return { attribute: rows('attribute'), command: rows('command'), event: rows('event') }
})

function accessInScope(call: Call): readonly AccessRow[] {
  const entity = entityOf(call)
  const element = current(call, entity)
  const own = element?.access.length ? ownAccessRows(element, call.model) : []
  return isOn(call.hash.includeDefault ?? true) ? own.concat(defaultsByEntity(call.model)[entity]) : own
}

/** Roles rank in the order that the XML declares them. */
function aggregate(call: Call): object[] {
  const rules = accessInScope(call)
  if (rules.length === 0 && isOn(call.hash.ignoreEmpty)) return []
  const terms = call.model.packs.flatMap((pack) => pack.declarations.accessTerms)
  const entries = terms.flatMap(({ kind, name }): [string, unknown][] => {
    if (kind === 'modifier') return [[name, rules.some(({ accessModifier }) => accessModifier === name)]]
    const roles = terms.filter(
      (term) => term.kind === 'role' && rules.some((it) => it.operation === name && it.role === term.name),
    )
    return kind === 'role'
      ? []
      : [
          [`${name}Lowest`, roles[0]?.name ?? 'NONE'],
          [`${name}Highest`, roles.at(-1)?.name ?? 'NONE'],
        ]
  })
  return [{ count: rules.length, ...Object.fromEntries(entries) }]
}

export const accessHelpers = [
  loop(
    'access',
    'Loops over the current element\'s access rules, as `operation`, `role` and `accessModifier`, and then over the XML\'s default rules unless `includeDefault=false` is given. Use it inside a loop over attributes, commands or events, and say which with the option `entity`, as in `entity="command"`.',
    accessInScope,
  ),
  loop(
    'default_access',
    'Loops over the XML\'s default access rules, as `operation`, `role` and `accessModifier`. The option `entity` says whose: `"attribute"`, `"command"` or `"event"`.',
    (call) => defaultsByEntity(call.model)[entityOf(call)],
  ),
  loop(
    'access_aggregate',
    "Renders its block once with a summary of the current element's access rules: each operation's lowest and highest role, as in `readLowest` and `readHighest`, and a flag for each modifier. `includeDefault=false` leaves out the XML's default rules, and `ignoreEmpty=true` skips the block if there are no rules. Use it inside a loop over attributes, commands or events, and say which with the option `entity`, as in `entity=\"command\"`.",
    aggregate,
  ),
  deferred(
    value(
      'chip_get_access_role',
      'The role that the current element needs for the operation in the option `op`, or else the option `default`. `includeDefault=false` ignores the XML\'s default rules. Use it inside a loop over attributes, commands or events, and say which with the option `entity`, as in `entity="command"`.',
      (call) =>
        accessInScope(call).find(({ operation }) => operation === textOf(call.hash.op))?.role ??
        call.hash.default ??
        '',
    ),
  ),
]
