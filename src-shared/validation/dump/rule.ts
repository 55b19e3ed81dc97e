// How a dump is checked. A fault that a file can have too keeps that rule's code, and so its help.
import type { Definition } from '#shared/diagnostics/diagnostic'
import type { Fields, Messages, Rule } from '../rule'
import type { CheckedDump, CheckedDumpedEndpoint, CheckedServer } from './checked'

/** What a finding is about, beyond what is being checked. */
export interface DumpDetails {
  readonly endpoint?: number
  readonly cluster?: number
  readonly side?: 'client' | 'server'
  readonly element?: string
  /** The ID of the attribute to point at. */
  readonly at?: number
  /** The ID of the cluster that has that attribute, if it is not the one that the finding is about. */
  readonly within?: number
}

export type DumpReporter<M extends Messages = Messages> = <Name extends keyof M & string>(
  message: Name,
  fields: Fields<M[Name]>,
  details?: DumpDetails,
) => void

export interface DumpRule<M extends Messages = Messages> {
  readonly code: string
  /** For a code that only dumps have. */
  readonly help?: Pick<Rule, 'summary' | 'explanation' | 'predicts' | 'section'>
  readonly messages: M
  /** Whether it holds in every version of Matter. Another's errors are warnings where a version stands in. */
  readonly isTimeless?: true
  /** Whether the dump may be at fault, and not the device. Its errors are then warnings, unless the dump is verbatim. */
  readonly isAboutDump?: true
  device?(device: CheckedDump, report: DumpReporter<M>): void
  endpoint?(checked: CheckedDumpedEndpoint, report: DumpReporter<M>, device: CheckedDump): void
  server?(checked: CheckedServer, report: DumpReporter<M>, device: CheckedDump): void
}

export const defineDumpRule = <M extends Messages>(rule: DumpRule<M>) => rule as unknown as DumpRule

/** As the list of all rules has one that only dumps have. */
export function asRule({ code, help, messages }: DumpRule): Rule | [] {
  const [{ severity }] = Object.values(messages) as [Definition]
  if (!help) return []
  const explanation = `${help.explanation} Only a dump can show this.`
  return { ...help, explanation, code, messages, severity, protocol: 'matter', check: {} }
}
