import { createRequire } from 'node:module'
import path from 'node:path'
import { format } from 'node:util'
import vm from 'node:vm'
import type { Place } from '#shared/diagnostics/diagnostic'
import type { Report } from '#shared/diagnostics/report'
import { messageOf } from '#shared/util/words'
import type { Source } from './source'

export type ScriptFunction = (this: unknown, ...args: unknown[]) => unknown

/**
 * Runs a CommonJS file of an SDK's, and gives its functions. Node's own cache would miss a later change to it.
 * Given `print`, what it logs goes there, and not into a report on stdout.
 */
export function loadScript(
  { file, text }: Source,
  report: Report,
  print?: (text: string) => void,
): Map<string, ScriptFunction> | undefined {
  const module = { exports: {} }
  const names = {
    exports: module.exports,
    require: createRequire(file),
    module,
    __filename: file,
    __dirname: path.dirname(file),
  }
  try {
    const log = (...values: unknown[]) => print?.(format(...values))
    const contextExtensions = print
      ? [{ console: Object.assign(Object.create(console) as object, { log, info: log }) }]
      : []
    const run = vm.compileFunction(text, Object.keys(names), {
      filename: file,
      contextExtensions,
    }) as ScriptFunction
    run.apply(module.exports, Object.values(names))
    const entries = Object.entries<unknown>(module.exports)
    return new Map(
      entries.filter((entry): entry is [string, ScriptFunction] => typeof entry[1] === 'function'),
    )
  } catch (error) {
    reportScriptFailure(file, error, report)
    return undefined
  }
}

export function placeInScript(file: string, error: unknown): Place {
  const stack = String((error as Partial<Error> | undefined)?.stack)
  const [, line, column = 1] = /^(\d+)(?::(\d+))?/.exec(stack.split(`${file}:`)[1] ?? '') ?? []
  return line === undefined ? { file } : { file, line: Number(line), column: Number(column) }
}

export function reportScriptFailure(file: string, error: unknown, report: Report): void {
  report.add('script-failed', placeInScript(file, error), { problem: messageOf(error) })
}
