// Runs a post-import script, and then the upgrade rules that the data models bring.
import path from 'node:path'
import * as v from 'valibot'
import type { Configuration } from '#shared/configuration/configuration'
import { PlainDraft } from '#shared/configuration/plain-draft'
import { Report } from '#shared/diagnostics/report'
import type { DataModel } from '#shared/model/model'
import type { Project } from '#shared/project/project'
import { isRecord, sortBy } from '#shared/util/collections'
import { conform, parseJson } from '#electron/files/json'
import { resolveWritten } from '#electron/files/paths'
import { loadScript, reportScriptFailure } from '#electron/files/script'
import { readSource } from '#electron/files/source'
import { problemWithConfiguration } from '#electron/formats/zap/read'
import { scriptApi, UPDATE_KEYS } from './api'

/** Hosts that pass none of this run no scripts. */
export interface Scripting {
  readonly postImportScript: string | undefined
  readonly print: (text: string) => void
}

export interface Scripted {
  readonly configuration: Configuration
  /** What the scripts returned, for Simplicity Studio. */
  readonly results: readonly Record<string, unknown>[]
  readonly files: readonly string[]
}

const rulesSchema = v.looseObject({
  upgradeRuleScripts: v.array(v.looseObject({ path: v.string(), priority: v.optional(v.number(), 0) })),
})

function rulesOf(model: DataModel, report: Report): { file: string; list: string; models: DataModel[] }[] {
  const [{ path: manifest, settings }] = model.packs
  if (settings.upgradeRules === null) return []
  const resolve = (written: string) => resolveWritten(path.dirname(manifest), written)
  const list = settings.upgradeRules
  // ZAP goes on without rules that it cannot read.
  const tolerated = new Report()
  const source = readSource(list, tolerated, () => ({ file: manifest }))
  const json = source && parseJson(source, tolerated)
  const rules = (json && conform(json, rulesSchema, tolerated))?.value.upgradeRuleScripts ?? []
  const files = sortBy(rules, ({ priority }) => priority).map((rule) => resolve(rule.path))
  const readable = files.filter((file) => readSource(file, tolerated, () => ({ file: list })))
  report.warn(tolerated.diagnostics)
  return readable.map((file) => ({ file, list, models: [model] }))
}

export async function runScripts(
  configuration: Configuration,
  all: readonly DataModel[],
  { postImportScript, print }: Scripting,
  report: Report,
  projects: readonly Project[] = [],
): Promise<Scripted> {
  const draft = new PlainDraft(configuration)
  const scripts = [
    ...(postImportScript === undefined
      ? []
      : [{ file: postImportScript, list: postImportScript, models: all }]),
    ...all.flatMap((model) => rulesOf(model, report)),
  ]
  const results: unknown[] = []
  for (const { file, models } of scripts) {
    const source = readSource(file, report)
    const postLoad = source && loadScript(source, report, print)?.get('postLoad')
    const warn = (problem: string) => {
      report.add('script-failed', { file }, { problem }, { severity: 'warning' })
    }
    try {
      const context = { updateKey: UPDATE_KEYS, sessionId: 1, script: { path: file } }
      results.push(await postLoad?.(scriptApi({ draft, models, projects, print, warn }), context))
      const isUntouched = draft.configuration === configuration
      const problem = isUntouched ? undefined : problemWithConfiguration(draft.configuration)
      if (problem !== undefined) throw new Error(`it leaves a configuration in which ${problem}`)
    } catch (error) {
      reportScriptFailure(file, error, report)
    }
  }
  return {
    configuration: draft.configuration,
    results: results.filter(isRecord),
    files: scripts.flatMap(({ file, list }) => [file, list]),
  }
}
