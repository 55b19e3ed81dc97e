import type { Protocol } from '../configuration/protocols'
import type { Diagnostic } from '../diagnostics/diagnostic'
import type { Operation } from '../operations/operation'

export interface Fix {
  /** An instruction, such as "enable attribute OnTime". */
  readonly title: string
  readonly operations: readonly Operation[]
  /** Whether it only adds what is required and cannot be wrong. A person chooses any other fix. */
  readonly isAutomatic: boolean
  /** Whether a controller that works with the device now could fail after it. */
  readonly isBreaking: boolean
  /** All that it would change, as `diff` would say it. */
  readonly effects: readonly string[]
}

/** What a finding is about. Clusters and elements go by their names in the model. */
export interface Subject {
  readonly endpoint?: number
  readonly cluster?: string
  readonly side?: string
  readonly element?: string
  /** An attribute's default, as the file has it. */
  readonly value?: string | null
}

export interface Finding extends Diagnostic, Subject {
  /** In a multi-protocol file. */
  readonly protocol?: Protocol
  /** With the vendor in the upper half. */
  readonly clusterId?: number
  /** The certification tests that its rule stands for. */
  readonly predicts?: readonly string[]
  /** The values that its message was made from, by name. */
  readonly fields?: Readonly<Record<string, string | number>>
  readonly fix?: Fix
}

export function placeOf({ endpoint, cluster, side = 'server' }: Subject): string {
  return `endpoint ${endpoint}${cluster === undefined ? '' : `, ${cluster}`}${side === 'server' ? '' : ` (${side})`}`
}
