// The Matter specification, which certification goes by. ZAP's XML is a copy of it that lags and leads.
import type { Conformance } from '../conformance/conformance'
import type { Diagnostic } from '../diagnostics/diagnostic'

/** A number, the value of another attribute of the cluster, or a calculation with those. */
export type Amount =
  | bigint
  | { readonly attribute: string }
  | {
      readonly operation: 'add' | 'subtract' | 'multiply' | 'max' | 'min'
      readonly operands: readonly Amount[]
    }

export interface Constraint {
  readonly min?: Amount
  readonly max?: Amount
}

export interface SpecifiedElement {
  readonly code: number
  readonly name: string
  readonly conformance: Conformance | null
}

/** Its code is its bit. */
export interface SpecifiedFeature extends SpecifiedElement {
  /** The short name that conformance uses, such as LT. */
  readonly mnemonic: string
}

export interface SpecifiedAttribute extends SpecifiedElement {
  readonly constraint: Constraint | undefined
  /** As the specification spells it, which can be a word such as `MS`. */
  readonly defaultValue: string | undefined
  readonly persistence: string | undefined
  readonly isNullable: boolean
}

export interface SpecifiedCommand extends SpecifiedElement {
  readonly source: 'client' | 'server'
}

export interface SpecifiedCluster {
  readonly code: number
  readonly name: string
  readonly revision: number
  readonly picsCode: string | undefined
  readonly isProvisional: boolean
  readonly features: readonly SpecifiedFeature[]
  readonly attributes: readonly SpecifiedAttribute[]
  readonly commands: readonly SpecifiedCommand[]
  readonly events: readonly SpecifiedElement[]
}

/** What a device type asks of one feature or element, beyond what its cluster does. */
export interface ElementRequirement {
  readonly kind: 'feature' | 'attribute' | 'command' | 'event'
  /** For a feature, its name or its mnemonic. */
  readonly name: string
  readonly conformance: Conformance | null
  readonly constraint: Constraint | undefined
}

export interface SpecifiedRequirement {
  readonly cluster: number
  readonly side: 'client' | 'server'
  readonly conformance: Conformance | null
  readonly elements: readonly ElementRequirement[]
}

export interface SpecifiedDeviceType {
  readonly code: number
  readonly name: string
  readonly revision: number
  readonly deviceClass: string
  /** The name of the device type that this one includes, or the empty text. */
  readonly superset: string
  /** Those of the base device type are among them. */
  readonly requirements: readonly SpecifiedRequirement[]
}

/** A cluster or a device type is read when it is first asked for. One that is listed but unreadable is undefined. */
export interface Specification {
  readonly version: string
  readonly clusterCodes: ReadonlySet<number>
  readonly deviceTypeCodes: ReadonlySet<number>
  cluster(code: number): SpecifiedCluster | undefined
  deviceType(code: number): SpecifiedDeviceType | undefined
  /** What was wrong with the files that have been read so far. */
  faults(): readonly Diagnostic[]
}

/** How an SDK serves one cluster. */
export interface Implementation {
  /** A class of its own serves it, and computes its lists of attributes and commands. */
  readonly isCodeDriven: boolean
  /** The application makes that object itself, and the device then has the cluster whether or not the file does. */
  readonly isMadeByApplication: boolean
  readonly computesFeatures: boolean
  readonly computesRevision: boolean
  /** The attributes that a table-driven server answers itself, whatever the table holds. */
  readonly computed: readonly string[]
}

/** What has the last word over a data model's XML. */
export interface Authority {
  readonly specification: Specification | undefined
  /** False where the specification is the built-in one standing in for an SDK's. It then counts only where revisions agree. */
  readonly isExact: boolean
  readonly implementationOf: (cluster: { readonly name: string; readonly define: string }) => Implementation
}

export const TABLE_DRIVEN: Implementation = {
  isCodeDriven: false,
  isMadeByApplication: false,
  computesFeatures: false,
  computesRevision: false,
  computed: [],
}

export const XML_ALONE: Authority = {
  specification: undefined,
  isExact: false,
  implementationOf: () => TABLE_DRIVEN,
}
