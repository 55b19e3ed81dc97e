// Which files a template makes of a project: one, or one for each cluster of its iterator.
import type { Report } from '#shared/diagnostics/report'
import type { Project } from '#shared/project/project'
import { parseBoolean } from '#shared/values/numbers'
import { pathKey } from '../files/paths'
import { camelCase, macroCase, matterCamelCase, snakeCase } from './casing'
import type { Scope } from './engine/scope'
import { enabledClusterRows } from './helpers/configuration/enabled-clusters'
import { clusterRow } from './rows/clusters'
import { viewOf, type ModelView } from './rows/model-view'
import type { Iterator, Template, TemplatePackage } from './template-package'

export interface PlannedOutput {
  /** Relative to the output folder. */
  readonly name: string
  readonly template: Template
  /** The iterator's cluster, whose values the template starts with. */
  readonly subject?: Scope
}

const selected = (side?: string) => (project: Project, view: ModelView) =>
  enabledClusterRows(project, view).filter((row) => side === undefined || row.side === side)

const SUBJECTS: Record<Iterator, (project: Project, view: ModelView) => readonly Scope[]> = {
  availableCluster: ({ model }, view) => model.clusters.map((cluster) => clusterRow(cluster, view)),
  selectedCluster: selected(),
  selectedServerCluster: selected('server'),
  selectedClientCluster: selected('client'),
}

const MODIFIERS = new Map<string | undefined, (value: string | number) => string>([
  [undefined, String],
  ['hexuppercase', (value) => value.toString(16).toUpperCase()],
  ['hexlowercase', (value) => value.toString(16).toLowerCase()],
  ['tolowercase', (value) => String(value).toLowerCase()],
  ['touppercase', (value) => String(value).toUpperCase()],
  ['tocamelcase', (value) => camelCase(String(value), true)],
  ['touppercamelcase', (value) => camelCase(String(value), false)],
  ['tosnakecase', (value) => snakeCase(String(value))],
  ['tosnakecaseallcaps', (value) => macroCase(String(value))],
  ['tokensintouppercamelcase', (value) => matterCamelCase(String(value), false)],
])

function nameFor({ output, at }: Template, subject: Scope, report: Report): string {
  const name = output.replace(/\{(\w+)(?::(\w+))?\}/g, (whole, key: string, modifier?: string) => {
    const [value, spell] = [subject[key], MODIFIERS.get(modifier)]
    if (spell && (typeof value === 'string' || typeof value === 'number')) return spell(value)
    if (!spell || !Object.hasOwn(subject, key)) report.add('unknown-placeholder', at(), { text: whole })
    return whole
  })
  // A slash makes a subfolder, as On/Off does in ZAP, but only the manifest may lead upwards.
  const climbs = (text: string) => text.split(/[/\\]/).filter((part) => /^\.\.[. ]*$/.test(part)).length
  if (climbs(name) > climbs(output) || /\p{Cc}/u.test(name))
    report.add('unsafe-output-name', at(), {
      name: JSON.stringify(name),
      reason: 'is no plain path below the folder of its pattern',
    })
  return name
}

export function outputsOf(
  project: Project,
  templates: TemplatePackage,
  report: Report,
  select?: (output: PlannedOutput) => boolean,
): PlannedOutput[] {
  const key = 'generateStaticTemplates'
  const wantsStatic =
    parseBoolean(project.options.get(key) ?? templates.options.get('generator')?.get(key) ?? '') ?? true
  const byName = new Map<string, PlannedOutput>()
  for (const template of templates.templates.filter(({ isStatic }) => wantsStatic || !isStatic)) {
    const { iterator, output } = template
    const subjects = iterator && SUBJECTS[iterator](project, viewOf(project.model))
    for (const subject of subjects ?? [undefined]) {
      const name = subject ? nameFor(template, subject, report) : output
      if (select && !select({ name, template, subject })) continue
      const rival = byName.get(pathKey(name)) ?? { name, template }
      if (rival.template.output !== output || rival.name !== name)
        report.add('unsafe-output-name', template.at(), {
          name: JSON.stringify(name),
          reason:
            rival.name === name
              ? `is also made of "${rival.template.output}"`
              : `is the same file as "${rival.name}" on Windows`,
        })
      byName.set(pathKey(name), { name, template, subject })
    }
  }
  return [...byName.values()]
}
