import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StreamParser } from '@codemirror/language'
import { clike, cpp, java, kotlin, objectiveCpp } from '@codemirror/legacy-modes/mode/clike'
import { json } from '@codemirror/legacy-modes/mode/javascript'
import { python } from '@codemirror/legacy-modes/mode/python'
import type { Extension } from '@codemirror/state'
import { tags } from '@lezer/highlight'
import { IDL_KEYWORDS } from '#shared/idl-keywords'

const wordSet = (words: readonly string[]) => Object.fromEntries(words.map((word) => [word, true]))

const idl = clike({ name: 'matter', keywords: wordSet(IDL_KEYWORDS), atoms: wordSet(['true', 'false']) })

const BY_NAME: readonly (readonly [RegExp, StreamParser<unknown>])[] = [
  [/\.matter$/, idl],
  [/\.(c|h|cc|cpp|hpp|ipp|inl)$/, cpp],
  [/\.mm?$/, objectiveCpp],
  [/\.java$/, java],
  [/\.kt$/, kotlin],
  [/\.py$/, python],
  [/\.json$/, json],
]

const STYLE = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--code-keyword)' },
  { tag: [tags.typeName, tags.meta, tags.standard(tags.variableName)], color: 'var(--code-type)' },
  { tag: [tags.number, tags.atom, tags.bool], color: 'var(--code-number)' },
  { tag: tags.string, color: 'var(--code-string)' },
  { tag: tags.comment, color: 'var(--muted)' },
])

export function highlighting(file: string): Extension {
  const parser = BY_NAME.find(([pattern]) => pattern.test(file))?.[1]
  return parser ? [StreamLanguage.define(parser), syntaxHighlighting(STYLE)] : []
}
