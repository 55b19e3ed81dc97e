// What the readers of both forms give: one entry for each attribute, before it is known what they mean.
import type { JsonPath } from '#shared/configuration/configuration'
import type { Reading } from '#shared/outline/dump'

export interface Entry {
  readonly endpoint: number
  readonly cluster: number
  readonly attribute: number
  /** Undefined where the device answered with an error. */
  readonly reading: Reading | undefined
  /** Where the file has it. */
  readonly path: JsonPath
}

export interface DumpReader {
  /** Reports damage at a place in the file. */
  readonly refuse: (path: JsonPath, problem: string) => void
  /** The integer at that place, exact even where JSON.parse has rounded it. */
  readonly integer: (value: number, path: JsonPath) => bigint
}

export const [LAST_ENDPOINT, LAST_ID] = [0xfffe, 0xffffffff]

export const idIn = (text: string | undefined, most: number) =>
  text !== undefined && /^\d{1,10}$/.test(text) && Number(text) <= most ? Number(text) : undefined

export function described(value: unknown): string {
  if (Array.isArray(value)) return 'a list'
  if (typeof value === 'object' && value !== null) return 'an object'
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value)
  return text.length > 40 ? `${text.slice(0, 39)}…` : text
}
