// Brings the checkouts that the conformance suites, the tests and the benchmark read.
import { fileURLToPath } from 'node:url'
import { extract } from './extract.mjs'
import { findCheckout, fromCaller, pinnedFolder, PINS } from './locate.js'

const PUBLIC_ADDRESSES = 'https://github.com/{owner}/{name}.git'
const USAGE = `usage: npm run checkouts -- [${Object.keys(PINS).join(' | ')}]...
ZAPLINE_MIRRORS replaces ${PUBLIC_ADDRESSES} with other addresses or local paths, written in the same way.`

const addresses = process.env.ZAPLINE_MIRRORS || PUBLIC_ADDRESSES

function sourceOf(repository) {
  const [owner, name] = repository.split('/')
  const address = addresses.replaceAll('{owner}', owner).replaceAll('{name}', name)
  if (address.startsWith('file://')) return fileURLToPath(address)
  // As git has it: a colon before the first slash marks a remote, unless it follows a drive letter.
  return /^[^/\\]{2,}:/.test(address) ? address : fromCaller(address)
}

function bring(name) {
  const found = findCheckout(name)
  if (found) return console.log(`${name}: already at ${found}`)
  const { repository, version } = PINS[name]
  const source = sourceOf(repository)
  console.log(`${name}: bringing ${repository} (${version}) from ${source}`)
  const { count, absent } = extract(source, PINS[name], pinnedFolder(name))
  for (const file of absent) console.error(`${name}: warning: the mirror lacks ${file}`)
  console.log(`${name}: ${count} files at ${pinnedFolder(name)}`)
}

const names = process.argv.slice(2)
if (!addresses.includes('{name}') || !names.every((name) => Object.hasOwn(PINS, name))) {
  console.error(USAGE)
  process.exit(2)
}
for (const name of names.length > 0 ? names : Object.keys(PINS)) {
  try {
    bring(name)
  } catch (error) {
    console.error(`${name}: error: ${error.message}`)
    process.exitCode = 1
  }
}
