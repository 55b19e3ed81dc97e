// The rule that tells Make or Ninja which files a generation read.
import path from 'node:path'
import type { Report } from '#shared/diagnostics/report'
import { oneOf, UsageError } from '../usage-error'
import type { Invocation } from '../command'
import type { Plan } from './plan'
import type { GenerationOptions } from './usage'

export interface DepfileExtras {
  /** Build tools compare targets as text, so outputs are spelled the way that the build file spelled their folder. */
  readonly spellsAbsolute?: boolean
  readonly alsoRead?: readonly string[]
}

const TOOLS = ['make', 'ninja'] as const
type Tool = (typeof TOOLS)[number]

/** Neither tool has a way to write these. */
const UNWRITABLE = /[\n\r]|\\$/
/** Ninja 1.11 ends a name at each of these, and has no escape for them. */
const SPLIT_BY_NINJA = /["'&*;<>?^`|\t]/

function toolOf({ options, host }: Invocation<GenerationOptions>): Tool {
  // Make sets this for all that it runs.
  const usual = host.env.MAKELEVEL === undefined ? 'ninja' : 'make'
  return oneOf('depfileFormat', options.depfileFormat ?? usual, TOOLS)
}

export function checkDepfileOptions(invocation: Invocation<GenerationOptions>): void {
  const { depfile, depfileTarget, depfileFormat } = invocation.options
  if (depfile === undefined && (depfileTarget.length > 0 || depfileFormat !== undefined))
    throw new UsageError('--depfileTarget and --depfileFormat go with --depfile')
  toolOf(invocation)
}

/** Each input also gets an empty rule, so that Make does not stop when one is deleted. */
export function depfileText(
  invocation: Invocation<GenerationOptions>,
  plan: Plan,
  { spellsAbsolute, alsoRead = [] }: DepfileExtras,
  report: Report,
): string {
  const { options, host } = invocation
  const tool = toolOf(invocation)
  const isWritable = (file: string) => {
    const isLeftOut = UNWRITABLE.test(file)
    if (isLeftOut) report.add('unnamed-dependency', { file }, { tool, effect: 'it is left out' })
    else if (tool === 'ninja' && SPLIT_BY_NINJA.test(file))
      report.add('unnamed-dependency', { file }, { tool, effect: 'it may generate on every build' })
    return !isLeftOut
  }
  const outputs = plan.outputs.map(({ file }) => (spellsAbsolute ? file : path.relative(host.cwd, file)))
  const targets = (options.depfileTarget.length > 0 ? options.depfileTarget : outputs).filter(isWritable)
  const inputs = [...alsoRead, ...plan.inputs].filter(isWritable)

  const asTarget = (file: string) => escaped(file, tool, true)
  const rule = [`${targets.map(asTarget).join(' ')}:`, ...inputs.map((file) => escaped(file, tool, false))]
  return `${rule.join(' \\\n  ')}\n\n${inputs.map((file) => `${asTarget(file)}:\n`).join('')}`
}

/** Ninja's form is what both tools read alike. Ninja would take Make's further escapes for part of the name. */
function escaped(file: string, tool: Tool, isTarget: boolean): string {
  // Both know a drive's colon.
  const [, drive = '', name = ''] = /^([a-z]:(?=\/))?(.*)$/is.exec(file.replaceAll(path.sep, '/')) ?? []
  const doubled = name.replaceAll('$', '$$$$')
  if (tool === 'ninja') return drive + doubled.replace(/(\\*) /g, '$1$1\\ ').replace(/[#:]/g, '\\$&')

  // A name with a wildcard is matched as a pattern, which takes one more level of backslashes.
  const literal = /[*?[]/.test(name) ? doubled.replace(/[*?[\\]/g, '\\$&') : doubled
  const special = isTarget ? /(\\*)([ \t#:%])/g : /(\\*)([ \t#:|])/g
  // Make looks for `=` and `;` before it expands a line, so they come out of a function.
  return (
    drive + literal.replace(special, '$1$1\\$2').replace(/=/g, '$$(strip =)').replace(/;/g, '$$(strip \\;)')
  )
}
