// Where the pinned checkouts are. Each goes by the name of the variable that overrides its place.
const { createHash } = require('node:crypto')
const fs = require('node:fs')
const path = require('node:path')
const { TOOLS } = require('../hosts/tools')
const PINS = require('./pins.json')

/** `npm run` starts in the project's folder, but a path on its command line is meant from where it was typed. */
const fromCaller = (given) => path.resolve(process.env.INIT_CWD ?? '.', given)

/** Another commit or other paths give another folder, so one that exists is up to date. */
function pinnedFolder(name) {
  const { commit, paths } = PINS[name]
  const selection = createHash('sha256').update(JSON.stringify(paths)).digest('hex')
  return path.resolve(TOOLS, 'checkouts', `${name}-${commit.slice(0, 8)}-${selection.slice(0, 8)}`)
}

/** Undefined if it has not been brought. A variable that points nowhere is a mistake, and no reason to skip. */
function findCheckout(name) {
  const given = process.env[name]
  if (!given) return name in PINS && fs.existsSync(pinnedFolder(name)) ? pinnedFolder(name) : undefined
  const folder = fromCaller(given)
  if (fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return folder
  throw new Error(`${name} is ${given}, which is not a folder`)
}

function howToGet(name) {
  if (!(name in PINS)) return `set ${name} to a checkout`
  const { repository, commit } = PINS[name]
  return `run \`npm run checkouts\`, or set ${name} to a checkout of ${repository} at ${commit.slice(0, 8)}`
}

module.exports = { findCheckout, fromCaller, howToGet, pinnedFolder, PINS }
