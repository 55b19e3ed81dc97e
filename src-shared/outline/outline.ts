// A device as its file describes it, whatever the format and with no data model at hand. A value is undefined
// where the format cannot express it.

export interface Named {
  readonly name: string
  readonly code: number
  readonly mfgCode: number | null
}

export interface AttributeOutline extends Named {
  readonly type: string
  readonly storage: string | null
  /** The empty text is unset. */
  readonly default: string | null
  /** What a dump has read. */
  readonly value?: string
  readonly reporting?: string
  readonly singleton?: boolean
  readonly bounded?: boolean
}

export interface CommandOutline extends Named {
  readonly direction: 'incoming' | 'outgoing'
}

export interface ClusterOutline extends Named {
  readonly side: string
  readonly attributes: readonly AttributeOutline[]
  readonly commands: readonly CommandOutline[]
  readonly events: readonly Named[]
}

export interface EndpointOutline {
  readonly endpoint: number
  /** In a multi-protocol file. */
  readonly protocol?: string
  readonly parent?: number | null
  readonly profile?: number | null
  readonly network?: number | string
  readonly deviceTypes: readonly (Named & { readonly version: number })[]
  readonly clusters: readonly ClusterOutline[]
}

export interface Outline {
  readonly format: 'zap' | 'matter' | 'dump'
  /** By ID. */
  readonly endpoints: readonly EndpointOutline[]
  /** The options and packages of a `.zap` file, or the definitions of a `.matter` file: a text for each name. */
  readonly details: () => ReadonlyMap<string, string>
}

/** With the vendor in the upper half, as IDL has it. */
export const identifierOf = ({ code, mfgCode }: Omit<Named, 'name'>) => (((mfgCode ?? 0) << 16) | code) >>> 0

export const endpointTitle = ({ endpoint, protocol }: Pick<EndpointOutline, 'endpoint' | 'protocol'>) =>
  `${protocol ? `${protocol} ` : ''}endpoint ${endpoint}`
