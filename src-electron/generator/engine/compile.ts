import { diagnose } from '#shared/diagnostics/report'
import { LIMITS } from '#shared/limits'
import { isRecord } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import { messageOf } from '#shared/util/words'
import { TOO_DEEP } from '#electron/files/nesting'
import { endOf, locationAt, withLineFeeds, type Source } from '#electron/files/source'
import { libraries } from '#electron/libraries'
import { contentKey } from '#electron/store/cache'
import type { HelperSet } from '../helpers/define'
import type { CachedScripts } from './cached-script'
import { RenderFailure } from './failure'
import type { Partials } from './partials'
import type { BoundSite, CompiledTemplate, Runtime } from './runtime'
import { translate, type Site } from './translate'

type TemplateFunction = (
  runtime: Runtime,
  sites: readonly BoundSite[],
  context: unknown,
  data: object,
  partials: Partials,
) => string

/** Which names are helpers, and of what kind, decides what the code looks like. */
const signatureOf = derived((helpers: HelperSet) =>
  contentKey([
    [...helpers]
      .map(([name, { kind, isDeferred, mayWait }]) => `${name} ${kind} ${isDeferred} ${mayWait}`)
      .join(),
  ]),
)

export function compileTemplate(
  source: Source,
  helpers: HelperSet,
  isPartial: boolean,
  scripts: CachedScripts,
): CompiledTemplate {
  const key = contentKey([source.text, signatureOf(helpers), String(isPartial)])
  const write = () => toJavaScript(source, helpers, isPartial)
  const [sites, render] = scripts.run(key, write) as [Site[], TemplateFunction]
  const bound = sites.map(({ name, line, column }) => ({
    file: source.file,
    line,
    column,
    name,
    helper: helpers.get(name),
  }))
  return (runtime, context, data, partials) => render(runtime, bound, context, data, partials)
}

function toJavaScript(source: Source, helpers: HelperSet, isPartial: boolean): string {
  const text = withLineFeeds(source.text)
  const tooDeep = offsetOfTooDeep(text)
  if (tooDeep !== undefined)
    throw new RenderFailure(diagnose('over-limit', locationAt({ ...source, text }, tooDeep), TOO_DEEP))
  try {
    return translate(libraries.handlebars().parse(text), text, helpers, isPartial)
  } catch (error) {
    throw syntaxFailure(source, error)
  }
}

/** The parser takes minutes over thousands of levels, so they are counted before it runs. */
function offsetOfTooDeep(text: string): number | undefined {
  const blocks: number[] = []
  let depth = 0
  for (const { 1: inside = '', index } of text.matchAll(/\{\{~?([^{}]*)/g)) {
    if (/^(#|\^\s*\w)/.test(inside)) blocks.push(depth++)
    else if (/^\s*else\s+\w/.test(inside)) depth++
    else if (inside.startsWith('/')) depth = blocks.pop() ?? 0
    let open = 0
    for (const [bracket] of inside.startsWith('!') ? [] : inside.matchAll(/[()]/g))
      if (depth + (open += bracket === '(' ? 1 : -1) > LIMITS.nesting) return index
    if (depth > LIMITS.nesting) return index
  }
  return undefined
}

/** The parser puts its position in the message, above an excerpt; later stages put it on the error. */
function syntaxFailure(source: Source, error: unknown): RenderFailure {
  const message = messageOf(error)
  const { lineNumber, column } = isRecord(error) ? error : {}
  const line = Number(lineNumber ?? /on line (\d+)/.exec(message)?.[1] ?? 1)
  const at = { file: source.file, line, column: Number(column ?? 0) + 1 }
  if (message.endsWith("got 'EOF'") || source.text.lastIndexOf('{{') > source.text.lastIndexOf('}}')) {
    const problem = 'the template ends inside a block or a tag'
    return new RenderFailure(diagnose('template-syntax', endOf(source), { problem }))
  }
  const [summary = '', excerpt] = message.split('\n')
  const problem =
    excerpt === undefined ? summary.replace(/ - \d+:\d+$/, '') : `invalid syntax near "${excerpt}"`
  return new RenderFailure(diagnose('template-syntax', at, { problem }))
}
