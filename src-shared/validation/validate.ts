// Runs the rules over a project.
import { isMultiProtocol, PROTOCOLS, type Protocol } from '../configuration/protocols'
import { filled, type Definition } from '../diagnostics/diagnostic'
import type { DataModel } from '../model/model'
import { identifierOf } from '../outline/outline'
import { enabledClusters, type ClusterSetting, type Project } from '../project/project'
import { sortBy } from '../util/collections'
import { derived } from '../util/memo'
import { CheckedCluster, demandsIn, surroundingsOf, type Surroundings } from './checked'
import { placeOf, type Finding, type Fix, type Subject } from './finding'
import type { Remedy, Reporter, Rule } from './rule'
import { RULES } from './rules'
import { tryRemedy } from './try-remedy'

/** Findings come in an order in which their fixes can be applied: the tree, then each cluster from the top. Notes are last. */
export function validateProject(project: Project): Finding[] {
  return validateWith(RULES, project)
}

export function validateWith(rules: readonly Rule[], project: Project): Finding[] {
  const run = new Validator(project, rules)
  return run.findings((surroundings, setting) => run.ofCluster(surroundings, setting))
}

const clusterIds = derived(
  ({ clusters }: DataModel) =>
    new Map(
      clusters.map(({ name, code, manufacturerCode: mfgCode }) => [name, identifierOf({ code, mfgCode })]),
    ),
)

/** The protocol that findings and fixes name, which only a multi-protocol file needs. */
export function protocolOf({ configuration, model }: Project): Protocol | undefined {
  return isMultiProtocol(configuration) ? PROTOCOLS.find((it) => it === model.category) : undefined
}

export class Validator {
  readonly #protocol: Protocol | undefined
  readonly #fixOf: (remedy: Remedy) => Fix | undefined
  readonly #project: Project
  readonly #rules: readonly Rule[]

  constructor(
    project: Project,
    rules: readonly Rule[],
    protocol = protocolOf(project),
    fixOf = (remedy: Remedy) => tryRemedy(project, remedy, protocol),
  ) {
    const { category } = project.model
    this.#project = project
    this.#rules = rules.filter(({ protocol }) => protocol === undefined || protocol === category)
    this.#protocol = protocol
    this.#fixOf = fixOf
  }

  findings(
    ofCluster: (surroundings: Surroundings, setting: ClusterSetting) => readonly Finding[],
  ): Finding[] {
    const project = this.#project
    const findings: Finding[] = []
    for (const rule of this.#rules) rule.check.device?.(project, this.#reporter(rule, {}, findings))
    for (const endpoint of project.endpoints) {
      const surroundings = surroundingsOf(project, endpoint)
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
    const attributeRules = this.#rules.filter(({ check }) => check.attribute !== undefined)
    for (const it of setting.attributes.filter(({ isIncluded }) => isIncluded)) {
      const checked = { owner, setting: it, attribute: it.attribute }
      const own = { ...subject, element: it.attribute.name, value: it.defaultValue }
      for (const rule of attributeRules) rule.check.attribute?.(checked, this.#reporter(rule, own, findings))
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
        ...(this.#protocol && { protocol: this.#protocol }),
        clusterId: clusterIds(this.#project.model).get(subject.cluster ?? ''),
        predicts,
        fields,
        fix: fix && this.#fixOf(fix),
      })
    }
  }
}
