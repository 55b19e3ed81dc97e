// What passes between a running device and whoever started it.
import type { Diagnostic } from '#shared/diagnostics/diagnostic'
import type { DevicePlan, Identified, Unrepresented, PlannedValue } from './plan/plan'

export interface DeviceSettings {
  /** Holds the pairings, the passcode and the stored attributes. */
  readonly folder: string
  /** Undefined takes Matter's usual port if that is free, and otherwise any. */
  readonly port?: number
  readonly passcode?: number
  readonly discriminator?: number
  readonly reset?: boolean
}

export interface ElementPath {
  readonly endpoint: number
  readonly cluster: string
  readonly clusterId: number
  readonly element: string
  readonly elementId: number
}

export function elementPath(endpoint: number, cluster: Identified, element: Identified): ElementPath {
  return {
    endpoint,
    cluster: cluster.name,
    clusterId: cluster.id,
    element: element.name,
    elementId: element.id,
  }
}

export const pathKey = ({ endpoint, clusterId, elementId }: ElementPath) =>
  `${endpoint}/${clusterId}/${elementId}`

/** Sets an attribute, fires an event, or sends a client's command to what is bound. The value has been checked. */
export interface DeviceRequest extends ElementPath {
  readonly action: 'set' | 'fire' | 'send'
  readonly value: PlannedValue
}

export interface Started {
  readonly event: 'started'
  readonly qrCode: string
  readonly manualCode: string
  readonly passcode: number
  readonly discriminator: number
  readonly vendorId: number
  readonly productId: number
  readonly port: number
  /** How many it has joined. The codes work only while that is none. */
  readonly fabrics: number
  readonly credentials: 'test'
  readonly unrepresented: readonly Unrepresented[]
}

/** `node` is a node ID in hexadecimal, which is 0x0 for a commissioner that has none yet. `status` is one of Matter's, such as Success or ConstraintError. */
export type DeviceEvent =
  | Started
  | { readonly event: 'paired' | 'unpaired'; readonly fabricIndex: number; readonly fabrics: number }
  | { readonly event: 'connected' | 'subscribed'; readonly node: string }
  | (ElementPath & { readonly event: 'changed' | 'fired'; readonly value: PlannedValue })
  | (ElementPath & {
      readonly event: 'written' | 'invoked' | 'sent'
      readonly node: string
      /** Left out where it could be a secret, or cannot be decoded. */
      readonly value?: PlannedValue
      readonly status: string
    })
  | { readonly event: 'bound' | 'unbound'; readonly endpoint: number; readonly node: string }
  | { readonly event: 'stopped' }

export type AttributeValue = ElementPath & { readonly value: PlannedValue }

/** The milliseconds that a device gets to close its sessions, before its process ends anyway. */
export const LONGEST_GOODBYE = 5000

export interface RunningDevice {
  /** Of every attribute that can be set. */
  values(): AttributeValue[]
  /** Gives the reason if it cannot be done. */
  request(request: DeviceRequest): Promise<string | undefined>
  close(): Promise<void>
}

/** The server sets this for the `run` that it starts. */
export const HOSTED = 'ZAPLINE_EDITORS_DEVICE'

/** From the editor's server to the device's process. Each gets an answer with its number. */
export type HostMessage =
  | { readonly start: { readonly plan: DevicePlan; readonly settings: DeviceSettings } }
  | { readonly request: DeviceRequest }

export type DeviceMessage =
  | { readonly number: number; readonly diagnostics: readonly Diagnostic[] }
  | { readonly event: DeviceEvent }
  | { readonly values: readonly AttributeValue[] }
