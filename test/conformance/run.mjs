// Compares every file that a program generates with the digest of the one that ZAP wrote for the same arguments.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { findCheckout, howToGet } from '../../scripts/checkouts/locate.js'
import { problemsOf } from './compare.mjs'
import { readExpectedDifferences } from './expected-differences.mjs'
import { generate } from './generate.mjs'
import { readOptions } from './options.mjs'
import { readSuite, recordCase, suiteNames, writeSuite } from './suites.mjs'

const PROBLEMS_SHOWN = 5

/** Everything that can be refused is, before the first case runs. */
function plan(options) {
  const isNamed = options.suites.length > 0
  const suites = (isNamed ? options.suites : suiteNames()).map(readSuite).map((suite) => {
    const checkout = findCheckout(suite.content.checkout)
    if (!checkout && isNamed) throw new Error(`${suite.name}: ${howToGet(suite.content.checkout)}`)
    const cases = suite.content.cases
      .filter(({ name }) => name.includes(options.only))
      .filter((_, index) => index % options.every === 0)
    return { ...suite, checkout, cases }
  })
  const chosen = suites.filter(({ cases }) => cases.length > 0)
  if (chosen.length === 0) throw new Error(`no case has "${options.only}" in its name`)
  return { options, suites: chosen, differencesOf: readExpectedDifferences() }
}

function planOrRefuse() {
  try {
    return plan(readOptions(process.argv.slice(2)))
  } catch (error) {
    console.error(error.message)
    process.exit(2)
  }
}

const { options, suites, differencesOf } = planOrRefuse()
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'zapline-conformance-'))
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }))

async function problemsOfCase(suite, testCase) {
  const folder = options.keep
    ? path.join(options.keep, suite.name, testCase.name)
    : fs.mkdtempSync(path.join(scratch, 'case-'))
  const { files, failure } = await generate({
    program: options.program,
    args: testCase.args,
    checkout: suite.checkout,
    folder,
    cache: path.join(scratch, 'cache'),
  })
  if (!options.keep) fs.rmSync(folder, { recursive: true })
  if (failure) return [failure]
  if (options.isRecording) recordCase(testCase, files)
  return problemsOf({
    actual: files,
    recorded: testCase.files,
    expectedDifferences: differencesOf(suite.name, testCase.name),
    isZapline: options.isZapline,
  })
}

/** The results keep the order of the items, whichever ends first. */
async function mapOnAllCores(items, work) {
  const [results, queue] = [[], items.entries()]
  const worker = async () => {
    for (const [index, item] of queue) results[index] = await work(item)
  }
  await Promise.all(Array.from({ length: os.availableParallelism() }, worker))
  return results
}

/** Gives how many cases failed. */
async function runSuite(suite) {
  const started = performance.now()
  const results = await mapOnAllCores(suite.cases, async (testCase) => ({
    name: testCase.name,
    problems: await problemsOfCase(suite, testCase),
  }))
  const failures = results.filter(({ problems }) => problems.length > 0)
  for (const { name, problems } of failures) {
    const more = problems.length > PROBLEMS_SHOWN ? `, and ${problems.length - PROBLEMS_SHOWN} more` : ''
    console.log(`FAIL ${suite.name} ${name}: ${problems.slice(0, PROBLEMS_SHOWN).join(', ')}${more}`)
  }
  const seconds = ((performance.now() - started) / 1000).toFixed(1)
  console.log(`${suite.name}: ${suite.cases.length} cases in ${seconds} s`)
  if (options.isRecording) writeSuite(suite)
  return failures.length
}

let [passed, failed, skipped] = [0, 0, 0]
for (const suite of suites.filter(({ checkout }) => checkout)) {
  const failures = await runSuite(suite)
  failed += failures
  passed += suite.cases.length - failures
}
for (const { name, cases, content } of suites.filter(({ checkout }) => !checkout)) {
  console.log(`SKIPPED ${name}, ${cases.length} cases: ${howToGet(content.checkout)}`)
  skipped += cases.length
}
console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`)
process.exitCode = failed === 0 ? 0 : 1
