import { catalogue } from '#shared/diagnostics/catalogue/index'
import type { Definition } from '#shared/diagnostics/diagnostic'
import { didYouMean } from '#shared/util/suggest'
import { helpOf, RULES, ruleWithCode } from '#shared/validation/rules/index'
import { UsageError } from '../usage-error'

export const PROBLEMS: Readonly<Record<string, Definition | undefined>> = catalogue

export function checkCodes(codes: readonly string[]): void {
  const known = [...RULES.map(({ code }) => code), ...Object.keys(catalogue)]
  const unknown = codes.find((code) => !known.includes(code))
  if (unknown !== undefined)
    throw new UsageError(`no finding has the code "${unknown}"`, didYouMean(unknown, known))
}

export function explanationOf(code: string): string {
  checkCodes([code])
  const rule = ruleWithCode(code)
  if (rule) return `${code}: ${rule.summary}\n\n${helpOf(rule)}`
  const { severity, message, hint } = PROBLEMS[code] as Definition
  return [
    `${code}: a problem with the input, and no rule's finding`,
    '',
    `${severity}: ${message}`,
    hint ?? [],
  ]
    .flat()
    .join('\n')
}
