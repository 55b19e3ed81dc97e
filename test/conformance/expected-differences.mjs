// The files that Zapline writes differently from ZAP on purpose.
import path from 'node:path'
import * as v from 'valibot'
import { parse } from 'yaml'
import { digestSchema, readChecked } from './read-checked.mjs'
import { readSuite, suiteNames } from './suites.mjs'

const FILE = path.join(import.meta.dirname, 'expected-differences.yaml')

const byName = (schema) => v.record(v.string(), schema)
const schema = v.array(
  v.strictObject({
    reason: v.pipe(v.string(), v.nonEmpty('a difference needs a reason')),
    suites: byName(byName(byName(digestSchema))),
  }),
)

function readDifferences() {
  // The failsafe schema reads every value as text, even a digest that looks like a number.
  const groups = readChecked(FILE, (text) => parse(text, { schema: 'failsafe' }), schema)
  return groups.flatMap(({ suites }) =>
    Object.entries(suites).flatMap(([suite, cases]) =>
      Object.entries(cases).flatMap(([testCase, files]) =>
        Object.entries(files).map(([file, digest]) => ({ suite, testCase, file, digest })),
      ),
    ),
  )
}

/** No run would ever look at such an entry, so it could not be found stale. */
function faultOf(difference, suites, all) {
  const { suite, testCase, file, digest } = difference
  const recorded = suites.get(suite)?.cases.find(({ name }) => name === testCase)?.files[file]
  if (!recorded) return 'no suite has a digest of that file'
  if (recorded === digest) return "that is ZAP's own digest"
  const first = all.find((it) => it.suite === suite && it.testCase === testCase && it.file === file)
  return first === difference ? undefined : 'it is listed twice'
}

/** Gives a function from a suite's name and a case's to Zapline's digests of the files that differ. */
export function readExpectedDifferences() {
  const all = readDifferences()
  const named = suiteNames().filter((name) => all.some(({ suite }) => suite === name))
  const suites = new Map(named.map((name) => [name, readSuite(name).content]))
  for (const it of all) {
    const fault = faultOf(it, suites, all)
    if (fault) throw new Error(`${FILE}: ${it.suite} ${it.testCase} ${it.file}: ${fault}`)
  }
  return (suite, testCase) =>
    Object.fromEntries(
      all.filter((it) => it.suite === suite && it.testCase === testCase).map((it) => [it.file, it.digest]),
    )
}
