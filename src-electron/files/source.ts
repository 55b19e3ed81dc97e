// The one place where input files become text.
import fs from 'node:fs'
import type { Location, Place } from '../../src-shared/diagnostics/diagnostic'
import type { Report } from '../../src-shared/diagnostics/report'
import { reasonOf } from './system-error'

export interface Source {
  readonly file: string
  /** Without a byte-order mark. */
  readonly text: string
  readonly encoding: string
  readonly hasByteOrderMark: boolean
}

const BYTE_ORDER_MARKS = [
  { encoding: 'utf-8', bytes: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', bytes: [0xff, 0xfe] },
  { encoding: 'utf-16be', bytes: [0xfe, 0xff] },
]

/** `namedAt` is where the file was asked for, which is the place to fix if it is missing. */
export function readBytes(
  file: string,
  report: Report,
  namedAt?: () => Place | undefined,
): Buffer | undefined {
  try {
    return fs.readFileSync(file)
  } catch (error) {
    const at = namedAt?.()
    report.add('unreadable-file', at ?? { file }, { path: at ? file : 'this file', reason: reasonOf(error) })
    return undefined
  }
}

export function readSource(
  file: string,
  report: Report,
  namedAt?: () => Place | undefined,
): Source | undefined {
  const bytes = readBytes(file, report, namedAt)
  return bytes && decodeSource(file, bytes, report)
}

export function decodeSource(file: string, bytes: Buffer, report: Report): Source | undefined {
  const mark = BYTE_ORDER_MARKS.find((it) => it.bytes.every((byte, index) => bytes[index] === byte))
  const encoding = mark?.encoding ?? declaredEncoding(bytes) ?? 'utf-8'
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
    return { file, text, encoding, hasByteOrderMark: mark !== undefined }
  } catch {
    const text = bytes.toString('utf8')
    report.add('unreadable-text', locationAt({ file, text }, Math.max(text.indexOf('\uFFFD'), 0)), {
      encoding,
    })
    return undefined
  }
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const name = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 100))?.[1]?.toLowerCase()
  // A declaration that can be read as single bytes is not in UTF-16, whatever it says.
  return name?.startsWith('utf-16') ? undefined : name
}

type Text = Pick<Source, 'file' | 'text'>

export function locationAt(source: Text, offset: number): Location {
  return lineCounter(source)(offset)
}

/** Turns offsets into locations, and scans each part of the text once. */
export function lineCounter({ file, text }: Text): (offset: number) => Location {
  const starts = [0]
  let nextEnd = text.indexOf('\n')
  return (offset) => {
    for (; nextEnd !== -1 && nextEnd < offset; nextEnd = text.indexOf('\n', nextEnd + 1))
      starts.push(nextEnd + 1)
    const index = starts.findLastIndex((start) => start <= offset)
    return { file, line: index + 1, column: offset - (starts[index] ?? 0) + 1 }
  }
}

/** Reports why a file did not parse, if there is a plainer cause than its syntax. */
export function reportPlainCause(source: Source, report: Report): boolean {
  const conflict = source.text.search(/^<{7} /m)
  if (conflict !== -1) report.add('merge-conflict', locationAt(source, conflict), {})
  else if (source.text.trim() === '') report.add('empty-file', locationAt(source, 0), {})
  else return false
  return true
}

/** The bytes of a text in the encoding that its file had. Only XML can declare one that is not Unicode. */
export function encodeSource({ text, encoding, hasByteOrderMark }: Source): Buffer {
  const marked = hasByteOrderMark ? `\uFEFF${text}` : text
  if (encoding === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16()
  return Buffer.from(marked, encoding === 'utf-16le' ? 'utf16le' : 'utf8')
}
