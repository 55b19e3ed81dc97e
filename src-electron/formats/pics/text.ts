// PICS as lines of KEY=0 or KEY=1, where # starts a comment.
import type { Report } from '#shared/diagnostics/report'
import type { Answer, EndpointPics } from '#shared/pics/answers'
import { canonicalKey } from '#shared/pics/keys'
import type { Settle, Settled } from '#shared/pics/settle'
import { digitOf, type Mark, type Sheet, type PicsStatement } from '#shared/pics/statements'
import { groupBy } from '#shared/util/collections'
import { lineEndOf } from '#electron/files/line-ends'
import type { Source } from '#electron/files/source'

export interface PicsText extends Sheet {
  readonly source: Source
}

const LINE = /^(\s*([^\s=#]+)\s*=\s*)([01])(\s*)(#.*)?$/s
const MARK = /^#\s*(guess|aside) ([01])\b:?\s*/

/** Each line, and its end. */
function linesOf(text: string): { content: string; end: string }[] {
  return [...text.matchAll(/([^\r\n]*)(\r\n?|\n|$)/g)]
    .filter(([whole]) => whole !== '')
    .map(([, content = '', end = '']) => ({ content, end }))
}

export function parsePicsText(source: Source, report: Report): PicsText {
  const statements = linesOf(source.text).flatMap(({ content }, index): PicsStatement[] => {
    if (/^\s*(#|$)/.test(content)) return []
    const at = { file: source.file, line: index + 1, column: 1 }
    const [, , spelling, digit, , comment = ''] = LINE.exec(content) ?? []
    if (spelling !== undefined)
      return [{ key: canonicalKey(spelling), spelling, value: digit === '1', at, mark: markIn(comment) }]
    report.add('invalid-pics', at, { problem: 'a line is KEY=0, KEY=1 or a comment after #' })
    return []
  })
  return { file: source.file, source, statements }
}

function markIn(comment: string): Mark | undefined {
  const [, kind, digit] = MARK.exec(comment) ?? []
  return kind === 'guess' || kind === 'aside' ? { kind, value: digit === '1' } : undefined
}

export function newPicsText(file: string, endpoint: number): PicsText {
  const text = [
    `# PICS of endpoint ${endpoint}.`,
    '# Change the value of a guess to correct it, or delete its comment to confirm it.',
    '',
  ].join('\n')
  return { file, statements: [], source: { file, text, encoding: 'utf-8', hasByteOrderMark: false } }
}

/** Changes values and marks in place, and adds the keys that are missing beside those of their cluster. */
export function updatedPicsText(
  { source, statements }: PicsText,
  pics: EndpointPics,
  settle: Settle,
): string {
  const lines = linesOf(source.text)
  for (const { key, at } of statements) {
    const [line, settled] = [lines[at.line - 1], settle(key)]
    if (line && settled) line.content = updatedLine(line.content, settled)
  }

  const lineEnd = lineEndOf(source.text)
  const stated = new Set(statements.map(({ spelling }) => spelling))
  const prefixOf = (key: string) => key.split('.')[0]
  const lineFor = ({ key, name = '' }: Answer) => {
    const settled = settle(key)
    return settled ? withComment(`${key}=${digitOf(settled.value)} `, settled.mark, name) : []
  }
  const missing = pics.answers.filter(({ key }) => !stated.has(key))
  const atEnd: string[] = []
  for (const [cluster, answers] of groupBy(missing, (it) => it.cluster)) {
    const added = answers.flatMap(lineFor)
    const neighbour = statements.findLast(({ key }) => prefixOf(key) === prefixOf(answers[0]?.key ?? ''))
    const line = neighbour && lines[neighbour.at.line - 1]
    if (line) line.content = [line.content, ...added].join(lineEnd)
    else atEnd.push('', `# ${oneLine(cluster ?? 'General')}`, ...added)
  }
  const last = lines.at(-1)
  if (last && atEnd.length > 0) last.end ||= lineEnd
  return [...lines.map(({ content, end }) => content + end), ...atEnd.map((it) => it + lineEnd)].join('')
}

function updatedLine(content: string, { value, mark }: Settled): string {
  const [, start = '', , , space = '', comment = ''] = LINE.exec(content) ?? []
  const [assignment, old] = [`${start}${digitOf(value)}`, markIn(comment)]
  if (old?.kind === mark?.kind && old?.value === mark?.value) return assignment + space + comment
  return withComment(assignment + (space || ' '), mark, comment.replace(old ? MARK : /^#\s*/, ''))
}

function withComment(assignment: string, mark: Mark | undefined, remark: string): string {
  const comment = [mark && `${mark.kind} ${digitOf(mark.value)}`, oneLine(remark)].filter(Boolean).join(': ')
  return comment ? `${assignment}# ${comment}` : assignment.trimEnd()
}

/** Names come from XML, where one could hold a line end. */
const oneLine = (text: string) => text.replace(/[\r\n]+/g, ' ')
