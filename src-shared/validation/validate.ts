// Runs the rules over a project.
import type { ClusterEntry } from '../configuration/configuration'
import { isMultiProtocol, PROTOCOLS, type Protocol } from '../configuration/protocols'
import { filled, type Definition } from '../diagnostics/diagnostic'
import type { DataModel } from '../model/model'
import { identifierOf } from '../outline/outline'
import { enabledClusters, type ClusterSetting, type Project } from '../project/project'
import { deviceTypesOf, parentOf } from '../project/tree'
import { sortBy } from '../util/collections'
import { derived, getOrCreate } from '../util/memo'
import { CheckedCluster, demandsIn, type Surroundings } from './checked'
import { placeOf, type Finding, type Subject } from './finding'
import type { Reporter, Rule } from './rule'
import { RULES } from './rules'
import { tryRemedy } from './try-remedy'

/** Findings come in an order in which their fixes can be applied: the tree, then each cluster from the top. Notes are last. */
export function validateProject(project: Project): Finding[] {
  return validateWith(RULES, project)
}

export function validateWith(rules: readonly Rule[], project: Project): Finding[] {
  const run = new Run(project, rules)
  return run.findings((surroundings, setting) => run.ofCluster(surroundings, setting))
}

interface Kept {
  readonly surroundings: Surroundings
  readonly protocol: Protocol | undefined
  readonly findings: readonly Finding[]
}

const kept = derived<DataModel, WeakMap<ClusterEntry, Map<number, Kept>>>(() => new WeakMap())

/** The same findings with no lines, for an editor. It checks again only the clusters that an edit has touched. */
export function validateAgain(project: Project): Finding[] {
  const run = new Run({ ...project, locate: () => undefined }, RULES)
  const { protocol } = run
  return run.findings((surroundings, setting) => {
    const byEndpoint = getOrCreate(kept(project.model), setting.entry, () => new Map<number, Kept>())
    const earlier = byEndpoint.get(surroundings.endpoint)
    if (earlier && earlier.protocol === protocol && areAlike(earlier.surroundings, surroundings))
      return earlier.findings
    const findings = run.ofCluster(surroundings, setting)
    byEndpoint.set(surroundings.endpoint, { surroundings, protocol, findings })
    return findings
  })
}

/** It goes through every part, so that one which is added to `Surroundings` cannot be forgotten here. */
function areAlike(a: Surroundings, b: Surroundings): boolean {
  const [some, others] = [a, b].map((it): unknown[] =>
    Object.values(it).flatMap((part: unknown) => [part, undefined].flat()),
  )
  return some?.length === others?.length && (some ?? []).every((it, index) => it === others?.[index])
}

const clusterIds = derived(
  ({ clusters }: DataModel) =>
    new Map(
      clusters.map(({ name, code, manufacturerCode: mfgCode }) => [name, identifierOf({ code, mfgCode })]),
    ),
)

class Run {
  readonly protocol: Protocol | undefined
  readonly #project: Project
  readonly #rules: readonly Rule[]

  constructor(project: Project, rules: readonly Rule[]) {
    const { category } = project.model
    this.#project = project
    this.#rules = rules.filter(({ protocol }) => protocol === undefined || protocol === category)
    this.protocol = isMultiProtocol(project.configuration)
      ? PROTOCOLS.find((it) => it === category)
      : undefined
  }

  findings(
    ofCluster: (surroundings: Surroundings, setting: ClusterSetting) => readonly Finding[],
  ): Finding[] {
    const project = this.#project
    const findings: Finding[] = []
    for (const rule of this.#rules) rule.check.device?.(project, this.#reporter(rule, {}, findings))
    for (const endpoint of project.endpoints) {
      const surroundings = {
        model: project.model,
        endpoint: endpoint.id,
        deviceTypes: deviceTypesOf(endpoint),
        parentDeviceTypes: deviceTypesOf(parentOf(project, endpoint)),
        hasUnknownDeviceType: endpoint.type.deviceTypes.length < endpoint.type.entry.deviceTypes.length,
      }
      const checked = { project, endpoint, demands: demandsIn(surroundings) }
      for (const rule of this.#rules)
        rule.check.endpoint?.(checked, this.#reporter(rule, { endpoint: endpoint.id }, findings))
      for (const setting of enabledClusters([endpoint.type]))
        findings.push(...ofCluster(surroundings, setting))
    }
    return sortBy(findings, ({ severity }) => Number(severity === 'note'))
  }

  ofCluster(surroundings: Surroundings, setting: ClusterSetting): Finding[] {
    const findings: Finding[] = []
    const owner = new CheckedCluster(surroundings, setting)
    const subject = { endpoint: owner.endpoint, cluster: setting.cluster.name, side: setting.side }
    if (owner.isBare) return findings
    for (const rule of this.#rules) rule.check.cluster?.(owner, this.#reporter(rule, subject, findings))
    for (const it of setting.attributes.filter(({ isIncluded }) => isIncluded)) {
      const checked = { owner, setting: it, attribute: it.attribute }
      const own = { ...subject, element: it.attribute.name, value: it.defaultValue }
      for (const rule of this.#rules) rule.check.attribute?.(checked, this.#reporter(rule, own, findings))
    }
    return findings
  }

  #reporter({ code, messages, predicts }: Rule, checked: Subject, findings: Finding[]): Reporter {
    return (name, fields, { at, about, fix }) => {
      const { severity, message, hint } = messages[name] as Definition
      const subject = { ...checked, ...about }
      const values = { place: placeOf(subject), endpoint: subject.endpoint, ...fields }
      const { file, line, column } = this.#project.locate(at) ?? {}
      findings.push({
        file,
        line,
        column,
        severity,
        code,
        message: filled(message, values),
        hint: hint && filled(hint, values),
        ...subject,
        ...(this.protocol && { protocol: this.protocol }),
        clusterId: clusterIds(this.#project.model).get(subject.cluster ?? ''),
        predicts,
        fields,
        fix: fix && tryRemedy(this.#project, fix, this.protocol),
      })
    }
  }
}
