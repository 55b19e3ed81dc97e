// Helpers that a template package brings in JavaScript files of its own.
import path from 'node:path'
import type { Report } from '#shared/diagnostics/report'
import { isRecord } from '#shared/util/collections'
import { messageOf } from '#shared/util/words'
import { loadScript, placeInScript, reportScriptFailure, type ScriptFunction } from '../files/script'
import type { Source } from '../files/source'
import type { Call } from './engine/call'
import type { Block } from './engine/scope'
import { Misuse, RenderFailure } from './engine/failure'
import { failureOf } from './engine/runtime'
import type { Helper } from './helpers/define'
import { allAttributeRows } from './helpers/model/attributes'
import { allCommands, allEvents } from './helpers/model/commands'
import { clusterRow } from './rows/clusters'
import { commandRow, eventRow } from './rows/commands'
import { viewOf, type ModelView } from './rows/model-view'

const INITIALIZER = 'initialize_helpers'

export function loadAddOn(source: Source, report: Report): Helper[] {
  const functions = loadScript(source, report) ?? new Map<string, ScriptFunction>()
  const helpers = [...functions]
    .filter(([name]) => name !== INITIALIZER)
    .map(([name, run]) => addOn(source, name, run, (call, args) => run.apply(call.scope, args)))

  const context = {}
  const registerHelpers = (name: string, run: ScriptFunction) =>
    helpers.push(addOn(source, name, run, (call, args) => run.call(context, apiFor(call), ...args)))
  try {
    functions.get(INITIALIZER)?.({ registerHelpers }, context)
  } catch (error) {
    reportScriptFailure(source.file, error, report)
  }
  return helpers
}

/** It covers every protocol of the project. */
function apiFor({ generation }: Call) {
  const list = (rows: (view: ModelView) => object[]) => () =>
    Promise.resolve(structuredClone(generation.projects.flatMap(({ model }) => rows(viewOf(model)))))
  return {
    availableClusters: list((view) => view.model.clusters.map((it) => clusterRow(it, view))),
    availableAttributes: list(allAttributeRows),
    availableCommands: list((view) => allCommands(view.model).map((it) => commandRow(it, view))),
    availableEvents: list((view) =>
      allEvents(view.model).map((it) => ({ clusterCode: it.cluster?.code, ...eventRow(it, view) })),
    ),
  }
}

/** The last argument of any Handlebars helper. */
function optionsOf({ name, hash, hasBlock, body, inverse, scope }: Call) {
  const part =
    (render: Block | undefined) =>
    (context: unknown, { data, blockParams }: { data?: object; blockParams?: unknown[] } = {}) =>
      render?.(context, data, blockParams) ?? ''
  let root = scope
  while (isRecord(root.parent)) root = root.parent
  return {
    name,
    hash: { ...hash },
    data: { root },
    ...(hasBlock && { fn: part(body), inverse: part(inverse) }),
  }
}

function addOn({ file }: Source, name: string, script: ScriptFunction, invoke: Helper['run']): Helper {
  const explain = (error: unknown) => {
    if (error instanceof RenderFailure || error instanceof Misuse) return error
    const { line } = placeInScript(file, error)
    return new Misuse(`failed in ${path.basename(file)}${line ? `:${line}` : ''}: ${messageOf(error)}`)
  }
  const run: Helper['run'] = (call, args) => {
    try {
      const result = invoke(call, [...args, optionsOf(call)])
      if (!isRecord(result) || typeof result.then !== 'function') return result
      return call.file.wait(Promise.resolve(result), (error) => failureOf(explain(error), call.site, name))
    } catch (error) {
      throw explain(error)
    }
  }
  return {
    name,
    aliases: [],
    doc: '',
    kind: 'value',
    isDeferred: script.constructor.name === 'AsyncFunction',
    mayWait: true,
    run,
  }
}
