// What the files of one pack say, before any name is resolved. Limits and defaults keep their spelling,
// because templates print them.
import type { Conformance } from '../conformance/conformance'
import type { Location, Severity } from '../diagnostics/diagnostic'

/** A list that is read from the store when first asked for. A device needs little of its SDK's model. */
export type Later<Item> = () => readonly Item[]

export type Side = 'client' | 'server'
export type ReportingPolicy = 'mandatory' | 'suggested' | 'optional' | 'prohibited'

export interface Access {
  readonly operation: string | null
  readonly role: string | null
  readonly modifier: string | null
}

interface Named extends Location {
  readonly name: string
}

interface Versioned {
  readonly apiMaturity: string | null
  readonly introducedIn: string | null
  readonly removedIn: string | null
}

export interface ValueDeclaration {
  /** For a list, the type of its entries. */
  readonly typeName: string
  readonly isArray: boolean
  readonly isNullable: boolean
  readonly isWritable: boolean
  readonly min: string | null
  readonly max: string | null
  readonly minLength: number | null
  readonly maxLength: number | null
  readonly defaultValue: string | null
}

/** A member of a struct, a command or an event. */
export interface FieldDeclaration extends Named, Versioned, ValueDeclaration {
  readonly id: number
  /** An `id` in the XML that does not number the field. */
  readonly ignoredId: number | null
  readonly isOptional: boolean
  readonly isFabricSensitive: boolean
  readonly isEnum: boolean
  readonly presentIf: string | null
  readonly countArg: string | null
  readonly conformance: Conformance | null
}

export interface ElementDeclaration extends Named, Versioned {
  readonly code: number
  readonly manufacturerCode: number | null
  readonly description: string
  readonly isOptional: boolean
  readonly conformance: Conformance | null
  readonly access: readonly Access[]
}

export interface AttributeDeclaration extends ElementDeclaration, ValueDeclaration {
  readonly side: string
  readonly define: string | null
  /** What the XML gives as a list's type, if that is not `array`. */
  readonly listTypeName: string | null
  readonly isReadable: boolean
  readonly isFabricSensitive: boolean
  readonly isSceneRequired: boolean
  readonly isChangeOmitted: boolean
  readonly mustUseTimedWrite: boolean
  readonly mustUseAtomicWrite: boolean
  readonly persistence: string | null
  readonly reportingPolicy: ReportingPolicy | null
  readonly reportMinInterval: number | null
  readonly reportMaxInterval: number | null
  readonly reportableChange: string | null
  readonly reportableChangeLength: number | null
}

export interface CommandDeclaration extends ElementDeclaration {
  readonly source: string
  readonly responseName: string | null
  readonly isDefaultResponseEnabled: boolean
  readonly isFabricScoped: boolean
  readonly isLargeMessage: boolean
  readonly mustUseTimedInvoke: boolean
  readonly fields: readonly FieldDeclaration[]
}

export interface EventDeclaration extends ElementDeclaration {
  readonly side: string
  readonly priority: string | null
  readonly isFabricSensitive: boolean
  readonly fields: readonly FieldDeclaration[]
}

export interface Feature extends Named {
  readonly code: string
  readonly bit: number
  readonly description: string
  readonly defaultValue: string | null
  readonly apiMaturity: string | null
  readonly conformance: Conformance | null
}

/** One cluster's own default for a global attribute, such as its revision. */
export interface GlobalDefault {
  readonly code: number
  readonly side: string
  readonly value: string | null
  readonly featureBits: readonly { readonly tag: string; readonly bit: number; readonly isSet: boolean }[]
}

export interface Tag {
  readonly name: string
  readonly description: string | null
}

export interface Members {
  readonly attributes: Later<AttributeDeclaration>
  readonly commands: Later<CommandDeclaration>
  readonly events: Later<EventDeclaration>
}

export interface ClusterDeclaration extends Named, Versioned, Members {
  readonly code: number
  readonly manufacturerCode: number | null
  readonly define: string
  readonly domain: string
  readonly description: string
  readonly isSingleton: boolean
  /** Only the Zigbee Alliance's dialect has one apart from the attribute. */
  readonly revision: number | null
  readonly features: Later<Feature>
  /** The clusters whose feature bitmap these features make: none, this one, or this one and others. */
  readonly featureBitmapCodes: readonly number[]
  readonly globalDefaults: Later<GlobalDefault>
  readonly tags: readonly Tag[]
}

export interface ExtensionDeclaration extends Location, Members {
  /** Null adds the members to every cluster. */
  readonly clusterCode: number | null
}

export interface AtomicDeclaration extends Named {
  readonly id: number
  readonly description: string | null
  readonly size: number | null
  readonly baseType: string | null
  /** Null when the XML does not say. */
  readonly signed: boolean | null
  readonly isDiscrete: boolean
  readonly isComposite: boolean
  readonly isString: boolean
  readonly isLong: boolean
  readonly isChar: boolean
  readonly isFloat: boolean
  /** Another name for its `baseType`, which templates do not list. */
  readonly isAlias: boolean
}

export interface TypeDeclaration extends Named {
  readonly description: string | null
  readonly apiMaturity: string | null
  /** Empty for a global type. */
  readonly clusterCodes: readonly number[]
}

/** An enum's item, or a bitmap's field with its mask as the value. */
export interface Constant extends Named {
  readonly value: bigint
  /** Of a bitmap's field, in the Zigbee Alliance's dialect. */
  readonly typeName: string | null
  readonly apiMaturity: string | null
}

export interface ConstantsDeclaration extends TypeDeclaration {
  readonly baseName: string
  readonly constants: Later<Constant>
}

export interface StructDeclaration extends TypeDeclaration {
  readonly isFabricScoped: boolean
  readonly fields: Later<FieldDeclaration>
}

export interface ClusterRequirement extends Location {
  readonly clusterName: string
  readonly client: boolean
  readonly server: boolean
  readonly clientLocked: boolean
  readonly serverLocked: boolean
  /** Attributes are named by their `define`. */
  readonly attributes: readonly string[]
  readonly commands: readonly string[]
  readonly events: readonly string[]
  readonly features: readonly {
    readonly code: string
    readonly name: string | null
    readonly conformance: Conformance | null
  }[]
}

/** Endpoints that a composed device type has below its own. */
export interface ChildRequirement extends Location {
  readonly code: number
  readonly conformance: string | null
  readonly constraint: string | null
  readonly requirements: readonly ClusterRequirement[]
}

export interface DeviceTypeDeclaration extends Named {
  readonly code: number
  readonly profileId: number
  /** The specification's name, such as "Dimmable Light"; `name` is the one in `.zap` files. */
  readonly title: string
  readonly domain: string
  readonly revision: number
  readonly deviceClass: string
  readonly scope: string
  readonly superset: string
  readonly compositionType: string | null
  readonly requirements: Later<ClusterRequirement>
  readonly children: Later<ChildRequirement>
}

export interface Domain {
  readonly name: string
  /** Specification versions, the latest first. */
  readonly specs: readonly string[]
}

export interface AccessTerm extends Tag {
  readonly kind: 'operation' | 'role' | 'modifier'
}

export interface DefaultAccess extends Access {
  readonly entity: string
}

/** A choice for a project option, such as one manufacturer code. */
export interface OptionValue {
  readonly category: string
  readonly code: string
  readonly label: string
}

/** A fault that reading found. It is kept with the pack, and reported only where it matters. */
export interface XmlFault extends Location {
  readonly code: string
  /** What it is where its owner is in use. */
  readonly severity: Severity
  readonly message: string
  readonly hint: string | null
  /** The place of the declaration that it is part of, in the same file. */
  readonly ownerLine: number | null
  readonly ownerColumn: number | null
  /** The name of the element that was left out for it, if one was. The owner is then that element's. */
  readonly leftOut: string | null
}

export interface Declarations {
  readonly atomics: readonly AtomicDeclaration[]
  readonly enums: readonly ConstantsDeclaration[]
  readonly bitmaps: readonly ConstantsDeclaration[]
  readonly structs: readonly StructDeclaration[]
  readonly clusters: readonly ClusterDeclaration[]
  readonly extensions: readonly ExtensionDeclaration[]
  readonly deviceTypes: readonly DeviceTypeDeclaration[]
  readonly domains: readonly Domain[]
  readonly tags: readonly Tag[]
  readonly accessTerms: readonly AccessTerm[]
  readonly defaultAccess: readonly DefaultAccess[]
  readonly optionValues: Later<OptionValue>
  readonly faults: Later<XmlFault>
}

/** How a configuration refers to the model. */
export interface Reference {
  readonly code: number
  readonly mfgCode?: number | null
}
