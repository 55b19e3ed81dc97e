// The files that describe a run for other tools: dependency lists, result lists and the log.
import path from 'node:path'
import * as v from 'valibot'
import { FEATURE_LEVEL } from '#shared/configuration/configuration'
import type { Report } from '#shared/diagnostics/report'
import { groupBy } from '#shared/util/collections'
import { conform, parseJson } from '#electron/files/json'
import { isFile } from '#electron/files/paths'
import { readSource } from '#electron/files/source'
import type { OutputFile } from '#electron/workspace/generating/output'
import type { Invocation } from '../command'
import { depfileText, type DepfileExtras } from './depfile'
import type { Plan } from './plan'
import type { GenerationOptions } from './usage'

export function recordsOf(
  invocation: Invocation<GenerationOptions>,
  plan: Plan,
  extras: DepfileExtras,
  report: Report,
): OutputFile[] {
  const { depfile, genResultFile, generationLog } = invocation.options
  const { cwd } = invocation.host
  const records = genResultFile ? resultLists(plan) : []
  if (depfile !== undefined)
    records.push({ file: path.resolve(cwd, depfile), content: depfileText(invocation, plan, extras, report) })
  if (generationLog !== undefined) records.push(extendedLog(path.resolve(cwd, generationLog), plan, report))
  return records
}

function resultLists({ results }: Plan): OutputFile[] {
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

function extendedLog(file: string, { results }: Plan, report: Report): OutputFile {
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
