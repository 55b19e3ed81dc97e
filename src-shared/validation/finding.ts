import type { JsonPath } from '../configuration/configuration'
import { isMultiProtocol, PROTOCOLS, type Protocol } from '../configuration/protocols'
import type { Code, Values } from '../diagnostics/catalogue/index'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { diagnose } from '../diagnostics/report'
import { inProtocol, type Operation } from '../operations/operation'
import type { ClusterSetting, Endpoint, Project } from '../project/project'

export interface Fix {
  /** An instruction, such as "enable attribute OnTime". */
  readonly title: string
  readonly operations: readonly Operation[]
  /** False where the fix is one of several answers, so that a person should choose it. */
  readonly isAutomatic: boolean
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
  readonly fix?: Fix
}

export function automatic(title: string, ...operations: Operation[]): Fix {
  return { title, operations, isAutomatic: true }
}

export function suggested(title: string, ...operations: Operation[]): Fix {
  return { title, operations, isAutomatic: false }
}

/** Where a rule looks, and where its findings go. */
export class Scope {
  readonly project: Project
  readonly #findings: Finding[]
  readonly #subject: Subject

  constructor(project: Project, findings: Finding[], subject: Subject = {}) {
    this.project = project
    this.#findings = findings
    this.#subject = subject
  }

  within(subject: Subject): Scope {
    return new Scope(this.project, this.#findings, Object.assign({}, this.#subject, subject))
  }

  add<C extends Code>(code: C, path: JsonPath, values: Values<C>, fix?: Fix): void {
    const { locate, model, configuration } = this.project
    const protocol = isMultiProtocol(configuration)
      ? PROTOCOLS.find((it) => it === model.category)
      : undefined
    const scoped =
      fix && protocol ? { ...fix, operations: fix.operations.map((it) => inProtocol(it, protocol)) } : fix
    this.#findings.push({
      ...diagnose(code, locate(path), values),
      ...this.#subject,
      ...(protocol && { protocol }),
      fix: scoped,
    })
  }
}

export function placeOf({ id }: Endpoint, { cluster, side }: ClusterSetting): string {
  return `endpoint ${id}, ${cluster.name}${side === 'server' ? '' : ` (${side})`}`
}
