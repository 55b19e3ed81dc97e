// A fabric-scoped struct and a fabric-sensitive event have a field for their fabric. A manifest adds it to the XML that it
// lists, and custom XML has to spell it out. The designer does so, and does not show it.
import type { DataModel } from '../model/model'
import type { FabricIndexField } from '../model/pack'
import { looseName } from '../util/suggest'
import { parseSmallInteger } from '../values/numbers'
import type { Design, DesignedField } from './design'

type Owner = Design['structs' | 'events'][number]

export const fabricIndexOf = ({ packs: [base] }: DataModel): FabricIndexField =>
  base.settings.fabricIndexField ?? { id: 254, name: 'FabricIndex', typeName: 'fabric_idx' }

const isPerFabric = (owner: Owner) =>
  ('priority' in owner ? owner.isFabricSensitive : owner.isFabricScoped) === true

const isIndex = ({ code, name }: DesignedField, index: FabricIndexField) =>
  parseSmallInteger(code) === index.id && looseName(name) === looseName(index.name)

function withMembers(design: Design, membersOf: (owner: Owner) => DesignedField[]): Design {
  const changed = <Some extends Owner>(owner: Some) =>
    isPerFabric(owner) ? { ...owner, members: membersOf(owner) } : owner
  return { ...design, structs: design.structs.map(changed), events: design.events.map(changed) }
}

export function withoutFabricIndexes(design: Design, model: DataModel): Design {
  return withMembers(design, ({ members }) => members.filter((it) => !isIndex(it, fabricIndexOf(model))))
}

/** A field that the file has already stays as it is there. */
export function withFabricIndexes(design: Design, before: Design | undefined, model: DataModel): Design {
  const index = fabricIndexOf(model)
  const fresh = {
    name: index.name,
    code: String(index.id),
    type: index.typeName,
    isList: false,
    isNullable: false,
    isOptional: false,
    length: '',
    min: '',
    max: '',
  }
  const earlier = before ? [...before.structs, ...before.events] : []
  return withMembers(design, ({ origin, members }) => {
    if (members.some((it) => isIndex(it, index))) return members
    const written = earlier.find((it) => it.origin === origin)?.members.find((it) => isIndex(it, index))
    return [...members, written ?? fresh]
  })
}
