// The one place where input files become text.
import fs from 'node:fs'
import type { Location, Place } from '#shared/diagnostics/diagnostic'
import type { Report } from '#shared/diagnostics/report'
import { LIMITS } from '#shared/limits'
import { decode, decodeLoosely, encode, encodingOf, isKnownEncoding, type Encoding } from './encodings'
import { statOf } from './paths'
import { isStream } from './streams'
import { reasonOf } from './system-error'

export interface Source extends Encoding {
  readonly file: string
  /** Without a byte-order mark. */
  readonly text: string
  /** Whether some bytes could not be decoded, so that saving the text would lose them. */
  readonly isLossy?: boolean
}

const MOST_BYTES = LIMITS.fileMegabytes * 2 ** 20
const MOST_UNREADABLE_LINES = 20
const CHUNK_SIZE = 2 ** 16

/** `namedAt` is where the file was asked for, which is the place to fix if it is missing. */
export function readBytes(
  file: string,
  report: Report,
  namedAt?: () => Place | undefined,
): Buffer | undefined {
  try {
    const bytes = readWithinLimit(file)
    if (!bytes)
      report.add(
        'over-limit',
        { file },
        { what: 'the size of this file', limit: `${LIMITS.fileMegabytes} MB` },
      )
    return bytes
  } catch (error) {
    const at = namedAt?.()
    report.add('unreadable-file', at ?? { file }, { path: at ? file : 'this file', reason: reasonOf(error) })
    return undefined
  }
}

/** What a write would replace. A pipe or a device is not read. */
export function bytesOnDisk(file: string): Buffer | undefined {
  const stats = statOf(file)
  try {
    return stats && !isStream(file, stats) ? fs.readFileSync(file) : undefined
  } catch {
    return undefined
  }
}

/** A pipe or a device has no size, and may have no end. */
function readWithinLimit(file: string): Buffer | undefined {
  const descriptor = fs.openSync(file, 'r')
  try {
    const { size } = fs.fstatSync(descriptor)
    const chunks: Buffer[] = []
    for (let total = 0; Math.max(size, total) <= MOST_BYTES;) {
      const chunk = Buffer.allocUnsafe(size > total ? size - total : CHUNK_SIZE)
      const length = fs.readSync(descriptor, chunk)
      if (length > 0 && length === size && total === 0) return chunk
      if (length === 0) return Buffer.concat(chunks)
      chunks.push(chunk.subarray(0, length))
      total += length
    }
    return undefined
  } finally {
    fs.closeSync(descriptor)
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

/** For what a build reads and never saves. As in ZAP, bytes that are not text do not stop it. */
export function readSourceLoosely(
  file: string,
  report: Report,
  namedAt?: () => Place | undefined,
): Source | undefined {
  const bytes = readBytes(file, report, namedAt)
  return bytes && decodeSource(file, bytes, report, report)
}

/** Given `tolerated`, what cannot be decoded is a warning there, and becomes U+FFFD. */
export function decodeSource(
  file: string,
  bytes: Buffer,
  report: Report,
  tolerated?: Report,
): Source | undefined {
  const faults = tolerated ?? report
  const stops = !tolerated
  let form = encodingOf(bytes)
  if (!isKnownEncoding(form.encoding)) {
    faults.tolerate('unknown-encoding', { file, line: 1, column: 1 }, form, { stops })
    if (stops) return undefined
    form = { ...form, encoding: 'utf-8' }
  }
  const exact = decode(bytes, form)
  const source = { file, text: exact ?? decodeLoosely(bytes, form.encoding), ...form }
  if (exact !== undefined) return isLeftByGit(source, report) ? undefined : source
  const locate = lineCounter(source)
  const offsets = [...source.text.matchAll(/\uFFFD.*/g)].map(({ index }) => index)
  if (offsets[0] === source.text.length - 1) {
    report.add('truncated-file', locate(offsets[0]), { inside: 'a character' })
    return undefined
  }
  for (const offset of offsets.length === 0 ? [0] : offsets.slice(0, stops ? 1 : MOST_UNREADABLE_LINES))
    faults.tolerate('unreadable-text', locate(offset), form, { stops })
  return stops || isLeftByGit(source, report) ? undefined : { ...source, isLossy: true }
}

/** Some formats would take these for content, so they are looked for before any parser runs. */
function isLeftByGit(source: Text, report: Report): boolean {
  const { text } = source
  const conflict = text.includes('<<<<<<< ') ? text.search(/^<{7,} /m) : -1
  if (conflict !== -1) report.add('merge-conflict', locationAt(source, conflict), {})
  else if (/^version \S+\s+oid sha256:/.test(text)) report.add('lfs-pointer', locationAt(source, 0), {})
  else return false
  return true
}

type Text = Pick<Source, 'file' | 'text'>

export function locationAt(source: Text, offset: number): Location {
  return lineCounter(source)(offset)
}

export const endOf = (source: Text) => locationAt(source, source.text.trimEnd().length)

/** Turns offsets into locations, by binary search. It scans each part of the text once. */
export function lineCounter({ file, text }: Text): (offset: number) => Location {
  const starts = [0]
  const lineEnd = text.includes('\n') ? '\n' : '\r'
  let nextEnd = text.indexOf(lineEnd)
  return (offset) => {
    for (; nextEnd !== -1 && nextEnd < offset; nextEnd = text.indexOf(lineEnd, nextEnd + 1))
      starts.push(nextEnd + 1)
    let index = 0
    for (let step = 2 ** (31 - Math.clz32(starts.length)); step > 0; step >>= 1)
      if ((starts[index + step] ?? Infinity) <= offset) index += step
    return { file, line: index + 1, column: offset - (starts[index] ?? 0) + 1 }
  }
}

/** Reports why a file did not parse, if there is a plainer cause than its syntax. */
export function reportPlainCause(source: Source, report: Report): boolean {
  if (source.text.trim() !== '') return isLeftByGit(source, report)
  report.add('empty-file', locationAt(source, 0), {})
  return true
}

/** As it would be had it been saved with Unix line ends. */
export function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

/** The bytes of a text in the encoding that its file had. */
export function encodeSource(source: Source): Buffer {
  return encode(source.text, source)
}
