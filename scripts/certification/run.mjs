// Compares validate, --fix, init and pics with the Matter SDK's own certification tests.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { findCheckout, fromCaller, howToGet } from '../checkouts/locate.js'
import { CHECKS } from './checks.mjs'
import { Sides } from './sides.mjs'

const USAGE = `usage: npm run certification -- JUDGE [${Object.keys(CHECKS).join('|')}...] [--seed N] [--damages N] [--verbose] [--keep]
  JUDGE      judge.py, which runs the SDK's tests on a .zap file
  --seed     chooses the damage; 1 by default
  --damages  how many damaged copies of the examples to judge; 1000 by default
  --verbose  lists every disagreement, and not one of each kind
  --keep     leaves the files that it made`

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    damages: { type: 'string', default: '1000' },
    verbose: { type: 'boolean' },
    keep: { type: 'boolean' },
  },
})
const [judge, ...chosen] = positionals
const [sdk, damages] = [findCheckout('MATTER_SDK'), Number(options.damages)]
if (!judge || !sdk || !(damages > 0) || !chosen.every((name) => Object.hasOwn(CHECKS, name))) {
  console.error(sdk ? USAGE : howToGet('MATTER_SDK'))
  process.exit(2)
}

// Not `recursive`, which follows the SDK's links back to its own root.
const filesBelow = (folder) =>
  fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((it) => (it.isDirectory() ? filesBelow(path.join(folder, it.name)) : path.join(folder, it.name)))
const examples = filesBelow(path.join(sdk, 'examples'))
  .filter((name) => name.endsWith('.zap'))
  .sort()
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'zapline-certification-'))
const context = {
  sides: new Sides(fromCaller(judge), sdk),
  examples,
  folder,
  damages,
  seed: options.seed,
  isVerbose: options.verbose,
}
try {
  for (const name of chosen.length > 0 ? chosen : Object.keys(CHECKS))
    if (!(await CHECKS[name](context))) process.exitCode = 1
} finally {
  if (options.keep) console.log(`The files are in ${folder}.`)
  else fs.rmSync(folder, { recursive: true })
}
