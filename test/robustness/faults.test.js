import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { inspect, newDevice } from '../support/dimmer'
import { BIN } from '../support/sandbox'
import { serve, spawnServer } from '../support/server'

const EDIT = 'edit app.zap set 1/OnOff/OnTime --default 5'
const GENERATE = 'generate app.zap -g c-firmware -o out'
const SET = { op: 'setAttribute', endpoint: 1, cluster: 6, attribute: 'OnTime', default: 5 }
const onTime = (box) => inspect(box).attribute(1, 'On/Off', 'OnTime').defaultValue
const contentsOf = (box, folder) => box.list(folder).map((name) => [name, box.read(`${folder}/${name}`)])
const leftovers = (box, folder) => box.list(folder).filter((name) => name.endsWith('.tmp'))

async function generated() {
  const box = await newDevice('Light')
  await box.succeed(GENERATE)
  return { box, expected: contentsOf(box, 'out') }
}

/** Runs a command that dies at its first such step in the folder, half way through if that is a write. */
function killedIn(box, step, folder, command) {
  box.write(
    'killer.js',
    `const fs = require('fs'), path = require('path'), real = fs.${step}
    fs.${step} = (file, content, ...more) => {
      if (path.dirname(file) !== ${JSON.stringify(box.path(folder))}) return real(file, content, ...more)
      if ('${step}' === 'writeFileSync') real(file, content.slice(0, content.length / 2))
      process.kill(process.pid, 'SIGKILL')
    }`,
  )
  expect(box.exec(BIN, command, { NODE_OPTIONS: '--require ./killer.js' }).signal).toBe('SIGKILL')
}

describe.each(['writeFileSync', 'renameSync'])('a process that is killed in %s', (step) => {
  test('of a save leaves the file as it was', async () => {
    const box = await newDevice('Light')
    const before = box.read('app.zap')
    killedIn(box, step, '.', EDIT)
    expect(box.read('app.zap')).toBe(before)
    await box.succeed(EDIT)
    expect([onTime(box), leftovers(box, '.')]).toEqual(['5', []])
  })

  test('of a generation leaves whole files', async () => {
    const { box, expected } = await generated()
    box.write('out/zapline.c', 'old text')
    killedIn(box, step, 'out', GENERATE)
    expect(box.read('out/zapline.c')).toBe('old text')
    await box.succeed(GENERATE)
    expect(contentsOf(box, 'out')).toEqual(expected)
  })

  test('of the cache does not spoil the next run', async () => {
    const { box, expected } = await generated()
    for (const folder of ['cache', 'out']) fs.rmSync(box.path(folder), { recursive: true })
    killedIn(box, step, 'cache', GENERATE)
    expect(box.exec(BIN, GENERATE)).toMatchObject({ status: 0, stderr: '' })
    expect([contentsOf(box, 'out'), leftovers(box, 'cache')]).toEqual([expected, []])
  })
})

test('16 first runs at once, into one folder and with one cache, all succeed', async () => {
  const { box, expected } = await generated()
  for (const folder of ['cache', 'out']) fs.rmSync(box.path(folder), { recursive: true })
  const runs = await Promise.all(Array.from({ length: 16 }, () => box.spawn(GENERATE).done))
  expect(runs).toEqual(Array(16).fill({ status: 0, signal: null, stderr: '' }))
  expect(contentsOf(box, 'out')).toEqual(expected)
})

test('a cache whose every entry is damaged gives the same files', async () => {
  const { box, expected } = await generated()
  box.exec(BIN, GENERATE)
  for (const name of box.list('cache'))
    box.write(`cache/${name}`, fs.readFileSync(box.path(`cache/${name}`)).fill(7, 40, 90))
  fs.rmSync(box.path('out'), { recursive: true })
  expect(box.exec(BIN, GENERATE)).toMatchObject({ status: 0, stderr: '' })
  expect(contentsOf(box, 'out')).toEqual(expected)
})

test.each([
  ['is no database', (bytes) => bytes.fill(7, 0, 100)],
  ['has damaged pages', (bytes) => bytes.fill(7, 4096)],
  ['is cut short', (bytes) => bytes.subarray(0, 6000)],
])('a session database that %s is set aside, and editing goes on', async (_, damage) => {
  const box = await newDevice('Light')
  await (await spawnServer(box, ['app.zap'])).kill()
  await box.run('status')
  box.write('state/sessions.sqlite', damage(fs.readFileSync(box.path('state/sessions.sqlite'))))
  const { api, session } = await serve(box, 'app.zap')
  await api.apply({ session, operations: [SET] })
  await api.save({ session })
  expect(onTime(box)).toBe('5')
  expect(box.list('state').filter((name) => /damaged-\d+$/.test(name))).toHaveLength(1)
})

// Mounts in a namespace of the test's own need no privilege, but not every container allows them.
const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'none', '/mnt']).status === 0
const withMounts = canMount ? describe : describe.skip

withMounts('on a real file system', () => {
  const inNamespace = (box, script, env) => box.exec('unshare', ['-rm', 'bash', '-c', script, BIN], env)

  test('that is full, a save and a generation fail and change nothing, and work once there is room', async () => {
    const { box, expected } = await generated()
    const before = box.read('app.zap')
    box.write('disk/mount point', '')
    const { stdout, stderr } = inNamespace(
      box,
      `mount -t tmpfs -o size=512k none disk && cp -r app.zap zcl gen out disk && cd disk || exit
      echo old > out/zapline.c; cat /dev/zero > ballast 2> /dev/null
      "$0" ${EDIT} > /dev/null; echo $?; "$0" ${GENERATE}; echo $?; cp -r . ../full
      "$0" validate app.zap &> /dev/null; echo $?
      rm ballast; "$0" ${GENERATE} > /dev/null; echo $?; cp -r out ../roomy`,
      { ZAPLINE_CACHE_DIR: box.path('disk/cache') },
    )
    expect([stdout, stderr.match(/the disk is full/g).length]).toEqual(['1\n1\n0\n0\n', 2])
    expect([box.read('full/app.zap'), box.read('full/out/zapline.c')]).toEqual([before, 'old\n'])
    expect(['full', 'full/out', 'full/cache'].flatMap((folder) => leftovers(box, folder))).toEqual([])
    expect(contentsOf(box, 'roomy')).toEqual(expected)
  })

  test('a home that is read-only stops neither generation nor the editor', async () => {
    const { box, expected } = await generated()
    box.write('home/mount point', '')
    const { status, stdout, stderr } = inNamespace(
      box,
      `mount -t tmpfs -o ro none home && rm -r out && "$0" ${GENERATE} && "$0" server app.zap --httpPort 0 --watchdogTimer 300`,
      { ZAPLINE_CACHE_DIR: '', ZAPLINE_STATE_DIR: '', XDG_CACHE_HOME: '', XDG_STATE_HOME: '' },
    )
    expect([status, contentsOf(box, 'out')]).toEqual([0, expected])
    expect(stderr).toMatch(/warning [\w-]+: .*read-only/)
    expect(stdout).toContain('http://127.0.0.1:')
  })
})
