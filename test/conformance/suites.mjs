// A suite is a list of cases: the arguments of `generate`, and the digest of each file that ZAP wrote.
import fs from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'
import { fromCaller } from '../../scripts/checkouts/locate.js'
import { digestSchema, readChecked } from './read-checked.mjs'

const FOLDER = path.join(import.meta.dirname, 'suites')

// `--keep` empties the folder of this name.
const caseName = v.pipe(
  v.string(),
  v.check(
    (name) => name.split(/[/\\]/).every((part) => !['', '.', '..'].includes(part)),
    'a name must be a relative path without . or ..',
  ),
)

const suiteSchema = v.looseObject({
  checkout: v.string(),
  cases: v.array(
    v.looseObject({
      name: caseName,
      args: v.array(v.string()),
      // Null marks a file that ZAP writes differently from run to run. It only has to exist.
      files: v.optional(v.record(v.string(), v.nullable(digestSchema)), {}),
    }),
  ),
})

export const suiteNames = () =>
  fs
    .readdirSync(FOLDER)
    .filter((file) => file.endsWith('.json'))
    .map((file) => path.basename(file, '.json'))
    .sort()

/** Takes the name of one of the project's suites, or the path of a suite's file. */
export function readSuite(given) {
  const isPath = given.endsWith('.json')
  if (!isPath && !suiteNames().includes(given))
    throw new Error(`there is no suite ${given}, only ${suiteNames().join(', ')}`)
  const file = isPath ? fromCaller(given) : path.join(FOLDER, `${given}.json`)
  return { name: path.basename(file, '.json'), file, content: readChecked(file, JSON.parse, suiteSchema) }
}

/** One run cannot show that a file varies, so a file that is marked so stays marked. */
export function recordCase(testCase, files) {
  const digests = Object.entries(files).map(([name, digest]) => [
    name,
    testCase.files[name] === null ? null : digest,
  ])
  testCase.files = Object.fromEntries(digests)
}

export function writeSuite({ file, content }) {
  fs.writeFileSync(file, `${JSON.stringify(content, null, 1)}\n`)
}
