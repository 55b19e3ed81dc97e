// Uses an installed Zapline. Anything on stderr, such as a deprecation warning of Node's, is a failure.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { run } from './toolchain.mjs'

const PROGRAM = `import { load, type Finding } from 'zapline'
const device = load('matter.zap')
device.edit([{ op: 'setAttribute', endpoint: 1, cluster: 'On/Off', attribute: 'OnTime', default: 5 }])
// @ts-expect-error An operation's keys are checked.
export const mistaken = () => device.edit([{ op: 'deleteEndpoint' }])
const findings: readonly Finding[] = device.validate()
void device.generate().then(({ files }) => {
  if (findings.length > 0 || files.length === 0) throw new Error('the library gave a wrong result')
})
`

function quietly(program, args, options) {
  assert.equal(run(program, args, options).stderr, '', `${args.join(' ')} wrote to stderr`)
}

export function useCommands(zapline, { node, env }, cwd) {
  // npm links the commands of a dependency. On Windows the links are batch files, which need a shell.
  const isLinked = zapline !== cwd && process.platform !== 'win32'
  const command = (name, ...args) =>
    isLinked
      ? quietly(path.join(zapline, '../.bin', name), args, { cwd, env })
      : quietly(node, [path.join(zapline, 'bin', name), ...args], { cwd, env })

  command('zap-cli', 'selfCheck')
  for (const pack of ['matter', 'zigbee']) {
    command('zapline', 'init', `${pack}.zap`, '--zcl', pack, '--device', 'Dimmable Light')
    command('zapline', 'generate', `${pack}.zap`, '-o', pack)
    const sources = [`${pack}/zapline.c`, `${pack}/zapline_device.c`]
    run('gcc', ['-std=c99', '-Wall', '-Wextra', '-Werror', '-fsyntax-only', ...sources], { cwd })
  }
  command(
    'zap',
    'generate',
    path.join(zapline, 'examples/sensor/sensor.zap'),
    '-g',
    'matter-idl',
    '-o',
    'idl',
  )
  const server = [path.join(zapline, 'bin/zapline'), 'server', 'matter.zap', '--tempState', '--httpPort=0']
  assert.match(run(node, [...server, '--watchdogTimer=1'], { cwd, env }).stderr, /^Stopped, [^\n]*\n$/)
}

export function useLibrary(tsc, { node, env }, cwd) {
  fs.writeFileSync(path.join(cwd, 'program.mts'), PROGRAM)
  const flags = ['--ignoreConfig', '--strict', '--skipDefaultLibCheck', '--module', 'node20']
  run(process.execPath, [tsc, ...flags, 'program.mts'], { cwd })
  quietly(node, ['program.mjs'], { cwd, env })
}

/** Another Node either works too or, if it needs a build that was not made, says how to make it. */
export function useWithAnotherNode(zapline, node, works, options) {
  const args = [path.join(zapline, 'bin/zapline'), 'generate', 'matter.zap', '-o', 'matter', '--check']
  if (works) quietly(node, args, options)
  else assert.match(run(node, args, { ...options, status: 1 }).stderr, /error no-sqlite: [^]*install\.js/)
}
