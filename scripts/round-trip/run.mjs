// Runs devices, reads each back with inspect, and compares the dump with the file and with certification's verdict.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { lacksNetwork } from '../../test/support/network.js'
import { findCheckout, fromCaller, howToGet } from '../checkouts/locate.js'
import { builtInDevices, exampleDevices, thoseThatValidate } from './devices.mjs'
import { roundTrip } from './trip.mjs'
import { compareVerdicts } from './verdicts.mjs'

const USAGE = `usage: npm run round-trip -- [JUDGE] [--only TEXT] [--every N] [--jobs N] [--keep FOLDER]
  JUDGE    judge.py, which runs the SDK's tests on a dump; without it no verdicts are compared
  --only   the devices whose name has this text, such as 0x0100 or lighting-app; can be repeated
  --every  every Nth device
  --jobs   how many devices run at once; by default one for every two cores
  --keep   leaves the files and the dumps in this folder`

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', multiple: true },
    every: { type: 'string', default: '1' },
    jobs: { type: 'string', default: String(Math.ceil(os.availableParallelism() / 2)) },
    keep: { type: 'string' },
  },
})
const [[judge], sdk] = [positionals, findCheckout('MATTER_SDK')]
const [every, jobs] = [Number(options.every), Number(options.jobs)]
const refusal =
  (positionals.length > 1 || !(every >= 1) || !(jobs >= 1) ? USAGE : lacksNetwork()) ||
  (judge && !sdk && howToGet('MATTER_SDK'))
if (refusal) {
  console.error(refusal)
  process.exit(2)
}

const folder = options.keep
  ? fromCaller(options.keep)
  : fs.mkdtempSync(path.join(os.tmpdir(), 'zapline-round-trip-'))
const isChosen = ({ name }) => options.only?.some((text) => name.includes(text)) ?? true
const sample = (devices) => devices.filter((_, index) => index % every === 0)

function complain(name, lines) {
  for (const line of lines) console.log(`  ${name}: ${line}`)
  if (lines.length > 0) process.exitCode = 1
}

async function tripsOf(devices) {
  const [queue, trips] = [devices.values(), []]
  const work = async () => {
    for (const { name, file, make } of queue) {
      const dump = path.join(folder, `${name.replace(/\W+/g, '-')}.json`)
      make?.()
      const { problem, announced = [], unannounced = [] } = await roundTrip(file, dump)
      const textOf = ({ endpoint, cluster, text }) =>
        `endpoint ${endpoint}${cluster ? `, ${cluster}` : ''}: ${text}`
      complain(name, problem ? [problem] : unannounced.map(textOf))
      trips.push({ name, dump, problem, announced, unannounced })
    }
  }
  await Promise.all(Array.from({ length: jobs }, work))
  return trips
}

async function check(title, devices) {
  const trips = await tripsOf(devices)
  const read = trips.filter(({ problem }) => !problem)
  const clean = read.filter(({ unannounced }) => unannounced.length === 0)
  const alike = clean.filter(({ announced }) => announced.length === 0)
  const offRoot = clean.filter(({ announced }) => announced.some(({ endpoint }) => endpoint !== 0))
  console.log(
    `${trips.length} ${title}: ${alike.length} with no difference, ${clean.length - alike.length} with only announced ones ` +
      `(${offRoot.length} of them beyond endpoint 0), ${read.length - clean.length} with others, ${trips.length - read.length} failed`,
  )
  if (!judge) return
  const dumps = read.map(({ dump }) => dump)
  const verdicts = await compareVerdicts(fromCaller(judge), sdk, dumps, devices[0]?.model)
  verdicts.forEach(({ onlyOurs, onlyTheirs }, index) =>
    complain(read[index].name, [
      ...onlyOurs.map(({ text }) => `only validate: ${text}`),
      ...onlyTheirs.map(({ text }) => `only the judge: ${text}`),
    ]),
  )
  verdicts.forEach(({ crashes }, index) => {
    for (const { test, text } of crashes) console.log(`  ${read[index].name}: no verdict of ${test}: ${text}`)
  })
  const agreed = verdicts.filter(({ onlyOurs, onlyTheirs }) => onlyOurs.length + onlyTheirs.length === 0)
  const places = verdicts.reduce((sum, { shared }) => sum + shared, 0)
  console.log(
    `validate and the judge agree on ${agreed.length} of ${verdicts.length} dumps: ` +
      `both pass ${agreed.filter(({ shared }) => shared === 0).length}, and both fault ${places} clusters`,
  )
}

try {
  fs.mkdirSync(folder, { recursive: true })
  const builtIn = sample((await builtInDevices(folder)).filter(isChosen))
  const examples = sdk ? sample(await thoseThatValidate(exampleDevices(sdk).filter(isChosen))) : []
  if (builtIn.length + examples.length === 0) complain('--only', ['no device is left'])
  if (builtIn.length > 0) await check('built-in device types', builtIn)
  if (examples.length > 0) await check('SDK examples that validate', examples)
  if (!sdk) console.log(`SKIPPED the SDK's examples: ${howToGet('MATTER_SDK')}`)
} finally {
  if (!options.keep) fs.rmSync(folder, { recursive: true })
}
