// Times whole processes. The method is in docs/performance.md.
import os from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { lacksNetwork } from '../../test/support/network.js'
import { findCheckout, howToGet } from '../checkouts/locate.js'
import { coreCases } from './cores.mjs'
import { startLight } from './device.mjs'
import { editingCases } from './editing.mjs'
import { editorCases } from './editor.mjs'
import { queryCases } from './querying.mjs'
import { generationCases, sdkWideCases, simplicityCases, zigbeeCases } from './generation.mjs'
import { freshFolder, measure, percentile, summarize } from './measure.mjs'
import { regenerateExamples } from './regenerate.mjs'
import { scaleCases } from './scale.mjs'
import { editAtOnce, SESSIONS } from './sessions.mjs'

const USAGE = 'usage: npm run bench -- [--only PATTERN] [--rounds N] [OTHER_ZAP_CLI]'
const OUR_RUNS_PER_ROUND = 3

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: '' }, rounds: { type: 'string', default: '5' } },
})
const [sdk, zapRepo, simplicity] = ['MATTER_SDK', 'ZAP_REPO', 'SIMPLICITY_SDK'].map(findCheckout)
if (!sdk || positionals.length > 1) {
  console.error(sdk ? USAGE : `The benchmark needs the Matter SDK: ${howToGet('MATTER_SDK')}`)
  process.exit(2)
}
if (!zapRepo) console.error(`SKIPPED the Zigbee cases: ${howToGet('ZAP_REPO')}`)
if (!simplicity) console.error(`SKIPPED Z3Light: ${howToGet('SIMPLICITY_SDK')}`)
const ours = path.join(import.meta.dirname, '../../bin/zap-cli')
const other = positionals[0] && path.resolve(process.env.INIT_CWD ?? '.', positionals[0])

const total = (runs) => ({ ...summarize(runs), seconds: runs.reduce((sum, { seconds }) => sum + seconds, 0) })

/** The two programs take turns, so that a change in the machine's load falls on both. */
function runCase({ cwd = sdk, ours: ourArgs, theirs, baseline, statuses, isCold, isLong, runsBefore = 0 }) {
  const warmCache = freshFolder()
  const runOurs = (args = ourArgs) => {
    const options = { cwd, statuses, env: { ZAPLINE_CACHE_DIR: isCold ? freshFolder() : warmCache } }
    for (let run = 0; run < runsBefore; run++) measure(ours, args(), options)
    return measure(ours, args(), options)
  }
  const runTheirs = () => {
    const runs = theirs().map((args) => measure(other, args, { cwd, env: { TMPDIR: freshFolder() } }))
    return total(runs)
  }
  // An SDK's data model is stored when it is met for the second time.
  for (let run = 0; run < 2; run++) {
    runOurs()
    if (baseline) runOurs(baseline)
  }
  const samples = { ours: [], theirs: [] }
  for (let round = 0; round < Number(values.rounds); round++) {
    for (let run = 0; run < OUR_RUNS_PER_ROUND; run++) {
      samples.ours.push(runOurs())
      if (baseline) samples.theirs.push(runOurs(baseline))
    }
    if (other && theirs && !(isLong && round > 0)) samples.theirs.push(runTheirs())
  }
  return {
    ours: summarize(samples.ours),
    theirs: samples.theirs.length > 0 ? summarize(samples.theirs) : undefined,
  }
}

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`)
const isWanted = (name) => new RegExp(values.only).test(name)
function startTable(...heads) {
  console.log()
  row(...heads)
  row(...heads.map(() => '---'))
}
const figures = (result) =>
  result ? [`${result.seconds.toFixed(2)} s`, `${result.megabytes.toFixed(0)} MB`] : ['', '']

console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`)
startTable('Work', 'Zapline', 'Peak', 'Other', 'Peak', 'Times faster', 'Target')
const parts = []
for (const testCase of [
  ...generationCases(sdk),
  ...sdkWideCases(),
  ...simplicityCases(simplicity),
  ...zigbeeCases(zapRepo),
  ...editingCases(sdk),
  ...queryCases(),
].filter(({ name }) => isWanted(name))) {
  const result = runCase(testCase)
  if (testCase.isPartOfSum) parts.push(result)
  const ratio = result.theirs ? (result.theirs.seconds / result.ours.seconds).toFixed(1) : ''
  row(testCase.name, ...figures(result.ours), ...figures(result.theirs), ratio, testCase.target ?? '')
}

if (parts.length > 1 && other) {
  const [all, theirs] = ['ours', 'theirs'].map((key) => total(parts.map((part) => part[key])))
  row(
    `These ${parts.length} SDK-wide sets together`,
    ...figures(all),
    ...figures(theirs),
    (theirs.seconds / all.seconds).toFixed(1),
    20,
  )
}

if (isWanted('zap_regen_all')) {
  const { files, seconds, inZapline } = regenerateExamples(sdk, ours)
  startTable('zap_regen_all.py', 'Files', 'In all', 'In Zapline', 'Share')
  row(
    'The examples',
    files,
    `${seconds.toFixed(1)} s`,
    `${inZapline.toFixed(1)} s`,
    `${((100 * inZapline) / seconds).toFixed(0)}%`,
  )
}

if (isWanted('cores')) {
  startTable('SDK-wide set', 'One process', 'One for each core', 'Times faster')
  for await (const { name, alone, shared } of coreCases(sdk, ours, Number(values.rounds)))
    row(name, `${alone.toFixed(2)} s`, `${shared.toFixed(2)} s`, (alone / shared).toFixed(2))
}

const scaled = scaleCases(sdk).filter(({ name }) => isWanted(name))
if (scaled.length > 0) startTable('Work', 'Once', 'Peak', 'Ten times', 'Peak', 'Time grows', 'Memory grows')
for (const testCase of scaled) {
  const { ours: large, theirs: small } = runCase(testCase)
  const growth = ['seconds', 'megabytes'].map((key) => (large[key] / small[key]).toFixed(1))
  row(testCase.name, ...figures(small), ...figures(large), ...growth)
}

if (isWanted('sessions')) {
  const { samples, total } = await editAtOnce(sdk, ours)
  const waits = [0.5, 0.95].map((share) => `${percentile(samples, share).toFixed(0)} ms`)
  startTable('Sessions', 'Edits, all saved', 'In all', 'Median wait', '95th percentile')
  row(SESSIONS, samples.length, `${(total / 1000).toFixed(1)} s`, ...waits)
}

if (isWanted('device')) {
  const lack = lacksNetwork()
  if (lack) console.error(`SKIPPED the running device: ${lack}`)
  else {
    const light = await startLight(ours, Number(values.rounds))
    startTable('A running device', 'To the QR code', 'Peak', 'Target')
    row('The example light', ...figures(light), '5 s')
  }
}

if (isWanted('editor')) {
  startTable('The editor, on all-clusters-app', 'Median', '95th percentile', 'Target')
  for (const { name, samples, target } of await editorCases(sdk, ours, Number(values.rounds)))
    row(
      name,
      ...[0.5, 0.95].map((share) => `${percentile(samples, share).toFixed(0)} ms`),
      target ? `${target} ms` : '',
    )
}
