// Schemas for the many ways in which real files spell a number, a flag or a text.
import * as v from 'valibot'
import type { Flag } from '#shared/configuration/configuration'
import { parseBoolean, parseSmallInteger } from '#shared/values/numbers'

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

/** ZAP compares a flag with 1, so of the texts only "1" is on. */
function readFlag(input: unknown): Flag | undefined {
  if (input === 1 || input === true || input === '1') return 1
  const isOff = typeof input === 'string' ? input === '' || parseBoolean(input) === false : !input
  return isOff ? 0 : undefined
}

/** In a manifest ZAP takes any text for on, even "false". */
function readSwitch(input: unknown): Flag | undefined {
  if (typeof input === 'string') return input === '' ? 0 : parseBoolean(input) ? 1 : undefined
  return input ? 1 : 0
}

const ON_OR_OFF = 'true or false, without quotes'

export const integer = spelled('an integer', readInteger)
export const integerOrNull = spelled('an integer or null', (it) =>
  it === null || it === '' ? null : readInteger(it),
)
export const text = spelled('text in quotes', readText)
export const textOrNull = spelled('text in quotes or null', (it) => (it === null ? null : readText(it)))
export const flag = spelled('0 or 1', readFlag)
export const onOrOff = spelled(ON_OR_OFF, readSwitch)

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
