import type { AttributeDeclaration, ElementDeclaration, Members } from './declarations'
import { linkFields, withFabricIndex } from './link-types'
import type { Attribute, Cluster, ClusterElement, ClusterEvent, Command, DataType, Duplicate } from './model'
import type { Pack } from './pack'
import type { TypeIndex } from './type-index'

/** A cluster's own declaration, or an extension of it. */
export interface MemberSource {
  readonly members: Members
  readonly pack: Pack
}

export interface LinkedMembers {
  readonly attributes: readonly Attribute[]
  readonly commands: readonly Command[]
  readonly events: readonly ClusterEvent[]
  readonly duplicates: readonly Duplicate[]
}

/** With no cluster, the members are the global ones. */
export function linkMembers(
  cluster: Cluster | null,
  sources: readonly MemberSource[],
  types: TypeIndex,
): LinkedMembers {
  const scope = cluster ? [cluster.code] : []
  const attributes: Attribute[] = []
  const commands: (Command & { response: Command | null })[] = []
  const events: ClusterEvent[] = []
  const duplicates: Duplicate[] = []
  const codes = new Set<number>()
  const add = <T extends ClusterElement>(list: T[], element: T) => {
    const isTwin = (other: T) => hasSameId(other, element) && sideOf(other) === sideOf(element)
    const kept = codes.has(element.code) ? list.find(isTwin) : undefined
    codes.add(element.code)
    if (kept) duplicates.push({ kept, dropped: element })
    else list.push(element)
  }

  for (const { members, pack } of sources) {
    for (const declared of members.attributes()) {
      if (declared.removedIn !== null) continue
      const type = types.resolve(declared.typeName, scope)
      const maxLength = maxLengthOf(declared, type, pack)
      const reportingPolicy = declared.reportingPolicy ?? pack.settings.defaultReportingPolicy
      add(attributes, { kind: 'attribute', pack, cluster, type, ...declared, maxLength, reportingPolicy })
    }
    for (const declared of members.commands()) {
      const fields = linkFields(declared.fields, types, scope)
      add(commands, { kind: 'command', pack, cluster, response: null, ...declared, fields })
    }
    for (const declared of members.events()) {
      const fields = linkFields(
        withFabricIndex(declared, declared.fields, declared.isFabricSensitive, pack),
        types,
        scope,
      )
      add(events, { kind: 'event', pack, cluster, ...declared, fields })
    }
  }
  for (const command of commands)
    command.response = commands.find(({ name }) => name === command.responseName) ?? null
  return { attributes, commands, events, duplicates }
}

type Identified = Pick<ElementDeclaration, 'code' | 'manufacturerCode'>

export function hasSameId(a: Identified, b: Identified): boolean {
  return a.code === b.code && (a.manufacturerCode ?? 0) === (b.manufacturerCode ?? 0)
}

function sideOf(element: ClusterElement): string {
  return element.kind === 'command' ? element.source : element.side
}

/** Stored strings need a length. These are the ones that the SDKs' buffers are sized for. */
function maxLengthOf(attribute: AttributeDeclaration, type: DataType | null, pack: Pack): number | null {
  if (attribute.maxLength || attribute.isArray || type?.kind !== 'atomic' || !type.isString) {
    return attribute.maxLength
  }
  if (!type.isLong) return 254
  return pack.settings.category === 'zigbee' ? 253 : 1024
}
