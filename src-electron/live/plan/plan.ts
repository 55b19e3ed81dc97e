// All that a running device needs of its file. It is plain JSON, so that it can be sent to another process.

/**
 * A value as it is on the wire. Enums and bitmaps are numbers, an integer beyond 2^53 is decimal text, an octet string
 * is hexadecimal text, and a struct has its fields by name.
 */
export type PlannedValue = null | boolean | number | string | readonly PlannedValue[] | StructValue
export interface StructValue {
  readonly [field: string]: PlannedValue | undefined
}

export interface IntegerType {
  readonly kind: 'integer'
  readonly size: number
  readonly isSigned: boolean
  /** In decimal. */
  readonly min: string
  readonly max: string
  /** Of an enum. */
  readonly items?: readonly { readonly name: string; readonly value: number }[]
  readonly isBitmap?: boolean
}

export interface PlannedStruct {
  readonly kind: 'struct'
  readonly fields: readonly FieldPlan[]
}

export type ValueType = { readonly isNullable?: boolean } & (
  | IntegerType
  | PlannedStruct
  | { readonly kind: 'boolean' }
  | { readonly kind: 'float'; readonly size: number }
  | { readonly kind: 'text' | 'bytes'; readonly minLength: number; readonly maxLength: number }
  | { readonly kind: 'list'; readonly entry: ValueType; readonly maxLength?: number }
)

export interface Identified {
  readonly id: number
  readonly name: string
}

export interface FieldPlan extends Identified {
  readonly type: ValueType
  readonly isOptional: boolean
  readonly isFabricSensitive: boolean
}

export type Privilege = 'view' | 'operate' | 'manage' | 'administer'

export interface AttributePlan extends Identified {
  readonly type: ValueType
  /** Null where it cannot be read, or written. */
  readonly read: Privilege | null
  readonly write: Privilege | null
  readonly isTimed: boolean
  readonly storage: 'RAM' | 'NVM' | 'External'
  /** Undefined where the file has none. */
  readonly default?: PlannedValue
}

export interface CommandPlan extends Identified {
  readonly request: PlannedStruct
  readonly response?: Identified & { readonly type: PlannedStruct }
  readonly privilege: Privilege
  readonly isTimed: boolean
  readonly isFabricScoped: boolean
}

export interface EventPlan extends Identified {
  readonly type: PlannedStruct
  readonly priority: 'debug' | 'info' | 'critical'
  readonly privilege: Privilege
}

/** A client has only commands: all that it could send. */
export interface ClusterPlan extends Identified {
  readonly commands: readonly CommandPlan[]
}

/** Its attributes leave out the global ones. */
export interface ServerPlan extends ClusterPlan {
  readonly revision: number
  /** Null where the file leaves it to the application's code. */
  readonly featureMap: number | null
  readonly attributes: readonly AttributePlan[]
  readonly events: readonly EventPlan[]
}

export interface EndpointPlan {
  readonly id: number
  readonly parent: number | null
  readonly deviceTypes: readonly (Identified & { readonly revision: number })[]
  readonly servers: readonly ServerPlan[]
  readonly clients: readonly ClusterPlan[]
}

/** One way in which the running device is not what its file says. */
export interface Unrepresented {
  readonly kind: 'endpoint' | 'cluster' | 'behavior' | 'attribute' | 'default' | 'command' | 'event'
  readonly endpoint: number
  /** Null for the endpoint itself. */
  readonly cluster: string | null
  readonly clusterId: number | null
  /** Null for the whole cluster. */
  readonly element: string | null
  readonly elementId: number | null
  readonly reason: string
}

export interface DevicePlan {
  /** The file's name, for a product that has none. */
  readonly name: string
  /** Such as "1.6", where it is known. */
  readonly specification?: string
  readonly endpoints: readonly EndpointPlan[]
  readonly unrepresented: readonly Unrepresented[]
}

export const FABRIC_INDEX_FIELD = 0xfe

export function isFabricScoped(type: ValueType): boolean {
  if (type.kind === 'list') return isFabricScoped(type.entry)
  return type.kind === 'struct' && type.fields.some(({ id }) => id === FABRIC_INDEX_FIELD)
}

export function unrepresented(
  kind: Unrepresented['kind'],
  [endpoint, cluster, element]: readonly [
    number,
    Identified?,
    { readonly id?: number; readonly name: string }?,
  ],
  reason: string,
): Unrepresented {
  return {
    kind,
    endpoint,
    cluster: cluster?.name ?? null,
    clusterId: cluster?.id ?? null,
    element: element?.name ?? null,
    elementId: element?.id ?? null,
    reason,
  }
}
