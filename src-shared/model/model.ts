import type { Authority } from '../specification/specification'
import type { Attribute, Cluster, Command, DeviceType, Duplicate } from './elements'
import type { Pack } from './pack'
import type { TypeIndex } from './type-index'

export type * from './elements'

/** One protocol's model. Lists are in the order of declaration. */
export interface DataModel {
  /** The manifest's pack, then the custom XML files. */
  readonly packs: readonly [Pack, ...Pack[]]
  readonly category: string | null
  readonly types: TypeIndex
  readonly clusters: readonly Cluster[]
  readonly clustersByCode: ReadonlyMap<number, readonly Cluster[]>
  readonly globalAttributes: readonly Attribute[]
  readonly globalCommands: readonly Command[]
  readonly deviceTypes: readonly DeviceType[]
  /** Of clusters and global elements. Each cluster has its own list too. */
  readonly duplicates: readonly Duplicate[]
  /** Looked for on first use. Editing and validation ask for it, and generation never does. */
  readonly authority: () => Authority
}
