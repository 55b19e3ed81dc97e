// Other versions of Node, from conda-forge, and of npm.
const path = require('node:path')
const { condaPrograms } = require('./conda-forge')
const { installed } = require('./tools')

const NODES = { 20: '20.20.2', 22: '22.22.3', 24: '24.16.0', 26: '26.10.0' }
const NPMS = { 10: '10.9.11', 11: '11.21.3', 12: '12.2.3' }

/** The running Node stands for its own major version. */
function nodeProgram(major) {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath
  return path.join(condaPrograms('nodejs', NODES[major]), process.platform === 'win32' ? 'node.exe' : 'node')
}

const npmFolder = (major) => installed('npm', NPMS[major])

module.exports = { NODES, NPMS, nodeProgram, npmFolder }
