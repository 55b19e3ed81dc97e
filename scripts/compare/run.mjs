// Compares Zapline with another zap-cli on untidy input.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { findCheckout, fromCaller } from '../checkouts/locate.js'
import { newCase, ODDITIES } from './cases.mjs'
import { shrink, trial } from './trial.mjs'

const USAGE = `usage: npm run compare -- PROGRAM [--seed N] [--cases N] [--only ODDITY] [--keep FOLDER]
  PROGRAM   another zap-cli
  --seed    the first case; each next one adds 1. A new one by default
  --cases   how many cases PROGRAM has to generate from; 300 by default
  --only    gives every case this oddity and no other; "each" takes them in turn
  --keep    where unexplained cases are left; out/compare by default`

const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: String(Date.now() % 1e9) },
    cases: { type: 'string', default: '300' },
    only: { type: 'string' },
    keep: { type: 'string', default: path.join(ROOT, 'out/compare') },
  },
})
const [first, wanted] = [Number(options.seed), Number(options.cases)]
const names = options.only === 'each' ? Object.keys(ODDITIES) : [options.only]
const isKnown = options.only === undefined || names.every((name) => Object.hasOwn(ODDITIES, name))
if (positionals.length !== 1 || !Number.isInteger(first) || !(wanted > 0) || !isKnown) {
  console.error(USAGE)
  process.exit(2)
}
const programs = {
  ours: path.join(ROOT, 'bin/zap-cli'),
  theirs: fromCaller(positionals[0]),
}

const inCheckout = (name, ...files) => {
  const folder = findCheckout(name)
  return folder ? files.map((file) => path.join(folder, file)) : []
}
const sdkTemplates = {
  matter: inCheckout(
    'MATTER_SDK',
    'src/app/zap-templates/app-templates.json',
    'src/app/zap-templates/matter-idl-server.json',
  ),
  zigbee: inCheckout('SIMPLICITY_SDK', 'protocol/zigbee/app/framework/gen-template/gen-templates.json'),
}

const tally = { same: 0, explained: 0, unexplained: 0, refused: 0 }
const reasons = new Map()
let next = first
const judged = () => next - first - tally.refused

function describe({ testCase, unexplained: [difference = {}] }, folder) {
  const { seed, protocol, oddities } = testCase
  const quoted = (mark, text = '') =>
    text
      .split('\n')
      .filter(Boolean)
      .slice(0, 3)
      .map((line) => `  ${mark} ${line.slice(0, 200)}`)
  return [
    `UNEXPLAINED ${seed} (${protocol}): ${oddities.join(', ') || 'no oddity'}; see ${path.join(folder, difference.file ? `ours/${difference.file}` : '')}`,
    ...quoted('!', difference.refusal),
    ...quoted('-', difference.theirs),
    ...quoted('+', difference.ours),
  ].join('\n')
}

async function work() {
  // A program that refuses everything must not keep this running.
  while (judged() < wanted && tally.refused < wanted + 10) {
    const seed = next++
    const testCase = newCase(seed, sdkTemplates)
    if (options.only) testCase.oddities = [names[seed % names.length]]
    const folder = path.resolve(options.keep, String(seed))
    const result = await trial(testCase, programs, folder)
    tally[result.verdict]++
    for (const reason of result.reasons) reasons.set(reason, (reasons.get(reason) ?? 0) + 1)
    if (result.verdict !== 'unexplained') fs.rmSync(folder, { recursive: true })
    else
      console.log(
        describe(options.only ? { testCase, ...result } : await shrink(testCase, programs, folder), folder),
      )
  }
}

console.log(
  `Comparing from seed ${first}, with ${Object.values(sdkTemplates).flat().length} of the SDKs' template packages.`,
)
await Promise.all(Array.from({ length: os.availableParallelism() }, work))
for (const [reason, times] of reasons) console.log(`${String(times).padStart(4)} ${reason}`)
console.log(
  `${tally.same} the same, ${tally.explained} explained, ${tally.unexplained} unexplained; the other program refused ${tally.refused} more`,
)
process.exitCode = tally.unexplained === 0 && judged() >= wanted ? 0 : 1
