// The files that describe a run for other tools: dependency lists, result lists and the log.
import path from 'node:path'
import * as v from 'valibot'
import { FEATURE_LEVEL } from '../../../src-shared/configuration/configuration'
import type { Report } from '../../../src-shared/diagnostics/report'
import { groupBy } from '../../../src-shared/util/collections'
import { conform, parseJson } from '../../files/json'
import { isFile } from '../../files/paths'
import { readSource } from '../../files/source'
import type { Output } from '../../workspace/output'
import type { Invocation } from '../command'
import type { Plan } from './plan'

export function recordsOf({ options, host }: Invocation, plan: Plan, report: Report): Output[] {
  const { depfile, genResultFile, generationLog, output = '' } = options
  const records = genResultFile ? resultLists(plan) : []
  if (depfile !== undefined) {
    // Ninja compares targets as text, so they are spelled the way that the build file spelled the folder.
    const spell = (file: string) => (path.isAbsolute(output) ? file : path.relative(host.cwd, file))
    const content = dependencyRules(
      plan.outputs.map(({ file }) => spell(file)),
      plan.inputs,
    )
    records.push({ file: path.resolve(host.cwd, depfile), content })
  }
  if (generationLog !== undefined)
    records.push(extendedLog(path.resolve(host.cwd, generationLog), plan, report))
  return records
}

/** Each input also gets an empty rule, so that Make does not stop when one is deleted. */
function dependencyRules(targets: readonly string[], inputs: readonly string[]): string {
  const escape = (file: string) =>
    file.replaceAll(path.sep, '/').replace(/[ #]/g, '\\$&').replaceAll('$', '$$$$')
  const prerequisites = inputs.map(escape)
  const rule = [`${targets.map(escape).join(' ')}:`, ...prerequisites].join(' \\\n  ')
  return `${rule}\n\n${prerequisites.map((input) => `${input}:\n`).join('')}`
}

function resultLists({ results }: Plan): Output[] {
  return [...groupBy(results, ({ folder }) => folder)].map(([folder, inFolder]) => {
    const content = inFolder
      .flatMap(({ files }) => files.map(({ name }) => name))
      .sort((a, b) => a.localeCompare(b, 'en'))
    const result = {
      writeTime: new Date().toString(),
      featureLevel: FEATURE_LEVEL,
      creator: 'zap',
      content,
      timing: {},
      stats: {},
    }
    return { file: path.join(folder, 'genResult.json'), content: JSON.stringify(result, null, 2) }
  })
}

function extendedLog(file: string, { results }: Plan, report: Report): Output {
  const source = isFile(file) ? readSource(file, report) : undefined
  const json = source && parseJson(source, report)
  const earlier = (json && conform(json, v.array(v.unknown()), report))?.value ?? []
  const added = results.map(({ input, folder, templates, dataModel }) => ({
    zapFile: input,
    output: folder,
    templatePath: templates.path,
    zclPath: dataModel,
  }))
  return { file, content: JSON.stringify([...earlier, ...added], null, 2) }
}
