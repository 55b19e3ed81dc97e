// What a `.matter` file says. Names are not resolved.
import type { Storage } from '#shared/configuration/configuration'
import type { Location } from '#shared/diagnostics/diagnostic'
import type { Source } from '#electron/files/source'

/** Offsets into the text. */
export interface Extent {
  readonly start: number
  readonly end: number
}

export interface Declared extends Extent {
  readonly name: string
  readonly code: number
  /** Its maturity, priority and other keywords, in small letters. */
  readonly qualities: readonly string[]
}

export interface IdlField extends Declared {
  readonly type: string
  readonly length: number | null
  readonly isList: boolean
}

export interface IdlType extends Omit<Declared, 'code'> {
  readonly kind: 'enum' | 'bitmap' | 'struct'
  /** Of an enum or a bitmap. */
  readonly base: string | null
  /** Of a response. */
  readonly code: number | null
  readonly constants: readonly (Omit<Declared, 'code'> & { readonly value: bigint })[]
  readonly fields: readonly IdlField[]
}

/** Privileges by operation. */
export type IdlAccess = Readonly<Partial<Record<string, string>>>

export interface IdlAttribute extends IdlField {
  readonly access: IdlAccess
}

export interface IdlEvent extends Declared {
  readonly access: IdlAccess
  readonly fields: readonly IdlField[]
}

export interface IdlCommand extends Declared {
  readonly access: IdlAccess
  readonly request: string | null
  /** Null for `DefaultSuccess`. */
  readonly response: string | null
}

export interface IdlCluster extends Declared {
  readonly revision: number | null
  readonly revisionStatements: readonly Extent[]
  readonly types: IdlType[]
  readonly attributes: IdlAttribute[]
  readonly commands: IdlCommand[]
  readonly events: IdlEvent[]
}

export interface Use extends Extent {
  readonly name: string
}

export interface AttributeUse extends Use {
  readonly storage: Storage
  readonly defaultValue: string | null
}

export interface IdlServer extends Use {
  readonly attributes: AttributeUse[]
  readonly commands: Use[]
  readonly events: Use[]
}

export interface IdlEndpoint extends Extent {
  readonly id: number
  readonly deviceTypes: (Use & { readonly code: number; readonly version: number })[]
  readonly bindings: Use[]
  readonly servers: IdlServer[]
}

/** Something that is read, although the Matter SDK's parser refuses it. */
export interface Departure extends Extent {
  /** Completes "the parser refuses …". */
  readonly problem: string
  /** Text for the extent that says the same, and passes. */
  readonly repair?: string
  /** Whether the parser of Matter 1.0 took it. */
  readonly isOld?: boolean
}

export interface Idl {
  readonly source: Source
  readonly locate: (extent: Pick<Extent, 'start'>) => Location
  readonly types: IdlType[]
  readonly clusters: IdlCluster[]
  readonly endpoints: IdlEndpoint[]
  readonly departures: Departure[]
}
