// The elements of a data model: declarations with every name resolved. They never change. Their larger lists are
// linked on first use, behind getters.
import type {
  AtomicDeclaration,
  AttributeDeclaration,
  ChildRequirement,
  ClusterDeclaration,
  ClusterRequirement,
  Constant,
  CommandDeclaration,
  ConstantsDeclaration,
  DeviceTypeDeclaration,
  EventDeclaration,
  Feature,
  FieldDeclaration,
  GlobalDefault,
  Members,
  StructDeclaration,
} from './declarations'
import type { Pack } from './pack'

interface Linked<Kind extends string> {
  readonly kind: Kind
  readonly pack: Pack
}

export interface AtomicType extends AtomicDeclaration, Linked<'atomic'> {
  readonly isSigned: boolean
}

export interface ConstantsType<Kind extends string>
  extends Omit<ConstantsDeclaration, 'constants'>, Linked<Kind> {
  readonly size: number | null
  readonly constants: readonly Constant[]
}

export type EnumType = ConstantsType<'enum'>
export type BitmapType = ConstantsType<'bitmap'>

export interface StructType extends Omit<StructDeclaration, 'fields'>, Linked<'struct'> {
  readonly fields: readonly Field[]
}

export type NamedType = EnumType | BitmapType | StructType
export type DataType = AtomicType | NamedType

export interface Field extends FieldDeclaration {
  /** Null when no type has the declared name. */
  readonly type: DataType | null
}

interface Member<Kind extends string> extends Linked<Kind> {
  /** Null for a global element. */
  readonly cluster: Cluster | null
}

export interface Attribute extends AttributeDeclaration, Member<'attribute'> {
  readonly type: DataType | null
}

export interface Command extends CommandDeclaration, Member<'command'> {
  readonly fields: readonly Field[]
  readonly response: Command | null
}

export interface ClusterEvent extends EventDeclaration, Member<'event'> {
  readonly fields: readonly Field[]
}

export type ClusterElement = Attribute | Command | ClusterEvent

/** Its members include those of extensions, and leave out the global ones. */
export interface Cluster
  extends Omit<ClusterDeclaration, keyof Members | 'features' | 'globalDefaults'>, Linked<'cluster'> {
  readonly attributes: readonly Attribute[]
  readonly commands: readonly Command[]
  readonly events: readonly ClusterEvent[]
  readonly features: readonly Feature[]
  readonly globalDefaults: readonly GlobalDefault[]
  readonly duplicates: readonly Duplicate[]
}

export interface DeviceType
  extends Omit<DeviceTypeDeclaration, 'requirements' | 'children'>, Linked<'deviceType'> {
  readonly requirements: readonly ClusterRequirement[]
  readonly children: readonly ChildRequirement[]
}

export type ModelElement = Cluster | ClusterElement | DataType | DeviceType

/** An element that was left out because an earlier one has its ID. */
export interface Duplicate {
  readonly kept: Cluster | ClusterElement
  readonly dropped: Cluster | ClusterElement
}
