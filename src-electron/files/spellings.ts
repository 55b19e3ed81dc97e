// Schemas for the many ways in which real files spell a number, a flag or a text.
import * as v from 'valibot'
import type { Flag } from '../../src-shared/configuration/configuration'
import { parseBoolean, parseSmallInteger } from '../../src-shared/values/numbers'

/** A schema from a function that gives `undefined` for what it cannot read. */
function spelled<T>(expected: string, read: (input: unknown) => T | undefined): v.GenericSchema<unknown, T> {
  return v.pipe(
    v.unknown(),
    v.rawTransform(({ dataset, addIssue, NEVER }) => {
      const value = read(dataset.value)
      if (value !== undefined) return value
      addIssue({ message: expected })
      return NEVER
    }),
  )
}

function readInteger(input: unknown): number | undefined {
  if (typeof input === 'number') return Number.isInteger(input) ? input : undefined
  return typeof input === 'string' ? parseSmallInteger(input) : undefined
}

function readText(input: unknown): string | undefined {
  if (typeof input === 'string') return input
  if (typeof input === 'boolean') return input ? '1' : '0'
  // JSON.parse has already rounded a longer integer, so it has to be written in quotes.
  const isExact = typeof input === 'number' && (Number.isSafeInteger(input) || !Number.isInteger(input))
  return isExact ? String(input) : undefined
}

function readFlag(input: unknown): Flag | undefined {
  if (typeof input === 'number') return input === 0 ? 0 : 1
  if (input === null) return 0
  const truth = typeof input === 'string' ? parseBoolean(input) : input
  return typeof truth === 'boolean' ? (truth ? 1 : 0) : undefined
}

export const integer = spelled('an integer', readInteger)
export const integerOrNull = spelled('an integer or null', (it) =>
  it === null || it === '' ? null : readInteger(it),
)
export const text = spelled('text in quotes', readText)
export const textOrNull = spelled('text in quotes or null', (it) => (it === null ? null : readText(it)))
export const flag = spelled('0 or 1', readFlag)

/** A list, or one text with commas between the items. */
export const textList = v.union(
  [
    v.array(v.string()),
    v.pipe(
      v.string(),
      v.transform((list) => list.split(',').map((item) => item.trim())),
    ),
  ],
  'a list of texts',
)
