// A rule is one object. The reference page, SARIF and the editor's help are made from it.
import type { JsonPath } from '../configuration/configuration'
import type { Definition, Placeholder, Severity } from '../diagnostics/diagnostic'
import type { Operation } from '../operations/operation'
import type { Project } from '../project/project'
import type { CheckedAttribute, CheckedCluster, CheckedEndpoint } from './checked'
import type { Subject } from './finding'

/** A way to mend a finding. Trying it shows what it changes, and makes a `Fix` of it. */
export interface Remedy {
  readonly title: string
  readonly operations: readonly Operation[]
  /** Whether it is the only way. Even then it is automatic only if it turns out to take nothing away. */
  readonly isRequired: boolean
}

export function required(title: string, ...operations: Operation[]): Remedy {
  return { title, operations, isRequired: true }
}

export function offered(title: string, ...operations: Operation[]): Remedy {
  return { title, operations, isRequired: false }
}

export interface Details {
  readonly at: JsonPath
  /** Beyond what is being checked. */
  readonly about?: Subject
  readonly fix?: Remedy
}

export type Messages = Readonly<Record<string, Definition>>

/** `{place}` and `{endpoint}` come from what the finding is about. */
export type Fields<Message extends Definition> = Readonly<
  Record<Exclude<Placeholder<Message['message']>, 'place' | 'endpoint'>, string | number>
>

export type Reporter<M extends Messages = Messages> = <Name extends keyof M & string>(
  message: Name,
  fields: Fields<M[Name]>,
  details: Details,
) => void

interface Checks<M extends Messages> {
  device?(project: Project, report: Reporter<M>): void
  endpoint?(checked: CheckedEndpoint, report: Reporter<M>): void
  cluster?(checked: CheckedCluster, report: Reporter<M>): void
  /** For each enabled attribute. */
  attribute?(checked: CheckedAttribute, report: Reporter<M>): void
}

interface RuleDefinition<M extends Messages> {
  /** Stable: scripts and ignore lists match on it. */
  readonly code: string
  /** One line, to stand as a title. */
  readonly summary: string
  /** Each has its own severity. The first is the usual one. */
  readonly messages: M
  /** Why it matters, and what to do. */
  readonly explanation: string
  /** The certification tests that would fail. */
  readonly predicts?: readonly string[]
  /** It does not run on another protocol's endpoints. */
  readonly protocol?: 'matter' | 'zigbee'
  /** The list of ZAP's report that its errors go to, if not `conformance`. */
  readonly section?: 'endpoints' | 'attributes'
  readonly check: Checks<M>
}

export interface Rule extends RuleDefinition<Messages> {
  readonly severity: Severity
}

export function defineRule<M extends Messages>(definition: RuleDefinition<M>): Rule {
  const [{ severity }] = Object.values(definition.messages) as [Definition]
  return { ...(definition as unknown as RuleDefinition<Messages>), severity }
}
