import fs from 'node:fs'
import * as v from 'valibot'

export const digestSchema = v.pipe(v.string(), v.regex(/^[\da-f]{16}$/, 'a digest is 16 hexadecimal digits'))

/** Reads a data file. An error names the file, and the place in it. */
export function readChecked(file, parse, schema) {
  try {
    return v.parse(schema, parse(fs.readFileSync(file, 'utf8')))
  } catch (error) {
    const place = v.isValiError(error) ? v.getDotPath(error.issues[0]) : null
    throw new Error([file, place, error.message].filter(Boolean).join(': '), { cause: error })
  }
}
