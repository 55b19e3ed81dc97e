// Installs Zapline in each way, with each Node and npm, and uses it. --node, --npm and --from take lists that narrow that.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { nodeProgram, NODES, NPMS } from './hosts/node.js'
import { sourcesOf } from './install/sources.mjs'
import { run, toolchain } from './install/toolchain.mjs'
import { useCommands, useLibrary, useWithAnotherNode } from './install/use.mjs'

const root = path.join(import.meta.dirname, '..')
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'zapline-install-'))
const remove = (folder) => fs.rmSync(folder, { recursive: true, force: true })
process.on('exit', () => remove(scratch))

const sources = sourcesOf(root, scratch)
const list = { type: 'string' }
const { values } = parseArgs({ options: { node: list, npm: list, from: list } })

function chosen(option, all) {
  const names = values[option]?.split(',') ?? Object.keys(all)
  if (names.every((name) => Object.hasOwn(all, name))) return names
  console.error(`--${option} takes some of ${Object.keys(all).join(',')}, not "${values[option]}"`)
  process.exit(2)
}

const needsBuild = (node) => Number(node) < 22

/** Optimising SQLite would take most of the time. Where it must not be compiled, there is no compiler. */
const compilerFor = (node) =>
  needsBuild(node) ? { CFLAGS: '-O0', CXXFLAGS: '-O0' } : { CC: 'no-compiler', CXX: 'no-compiler' }

/** Only a checkout has matter.js. The first assertion keeps a device from starting here, outside a network namespace. */
function useWithoutMatterJs(zapline, { node, env }, cwd) {
  const main = path.join(zapline, 'bin/zapline')
  assert.throws(() => createRequire(main).resolve('@matter/main'), 'matter.js is optional, and was installed')
  const { stderr } = run(node, [main, 'run', 'matter.zap', '--tempState'], { cwd, env, status: 1 })
  assert.match(stderr, /error no-matter-js: [^]*npm install @matter\/main@/)
}

function check(source, node, npm, tools) {
  const folder = fs.mkdtempSync(path.join(scratch, `${source}-`))
  try {
    const zapline = sources[source](folder, tools, Number(npm))
    const isBuilt = fs.existsSync(path.join(zapline, 'packaging/sqlite-fallback/build'))
    assert.equal(isBuilt, needsBuild(node), 'SQLite is built for Node 20, and for no other')
    useCommands(zapline, tools, folder)
    if (source !== 'ci') useWithoutMatterJs(zapline, tools, folder)
    useLibrary(path.join(root, 'node_modules/typescript/bin/tsc'), tools, folder)
    const options = { cwd: folder, env: tools.env }
    for (const other of Object.keys(NODES).filter((it) => it !== node))
      useWithAnotherNode(zapline, nodeProgram(other), !needsBuild(other), options)
  } finally {
    remove(folder)
  }
}

const [ways, nodes, npms] = [chosen('from', sources), chosen('node', NODES), chosen('npm', NPMS)]
const counts = { passed: 0, failed: 0, skipped: 0 }
for (const [source, node, npm] of ways.flatMap((a) => nodes.flatMap((b) => npms.map((c) => [a, b, c])))) {
  const [name, startedAt] = [`${source}, Node ${node}, npm ${npm}`, Date.now()]
  const tools = toolchain(node, npm, { ...compilerFor(node), ZAPLINE_CACHE_DIR: path.join(scratch, 'cache') })
  if (tools.refusal) {
    counts.skipped++
    console.log(`SKIPPED ${name}: ${tools.refusal}`)
    continue
  }
  try {
    check(source, node, npm, tools)
    counts.passed++
    console.log(`ok      ${name} (${Math.round((Date.now() - startedAt) / 1000)} s)`)
  } catch (error) {
    counts.failed++
    console.log(`FAILED  ${name}\n${error.message}`)
  }
}
console.log(`${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`)
if (counts.failed > 0 || counts.passed === 0) process.exitCode = 1
