// What a write keeps of the file that it replaces. Every pipe, device and mount here is the test's own.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { newDevice } from '../support/dimmer'
import { describeUnless } from '../support/needs'
import { BIN, Sandbox } from '../support/sandbox'

const EDIT = 'edit app.zap set 1/OnOff/OnOff --default 1'
const isRoot = process.getuid() === 0
const succeeds = (program, ...args) => spawnSync(program, args).status === 0
const leftovers = (box) => box.list('.').filter((name) => name.startsWith('.zapline-'))

/** A device, and the text that the edit gives it. */
async function device() {
  const box = await newDevice()
  const before = box.read('app.zap')
  await box.succeed(EDIT)
  const edited = box.read('app.zap')
  expect(edited).not.toBe(before)
  box.write('app.zap', before)
  return { box, before, edited }
}

afterEach(() => jest.restoreAllMocks())

describe('a save', () => {
  test('keeps the mode, and replaces the file in one step', async () => {
    const { box, edited } = await device()
    fs.chmodSync(box.path('app.zap'), 0o640)
    const { ino } = fs.statSync(box.path('app.zap'))
    await box.succeed(EDIT)
    const now = fs.statSync(box.path('app.zap'))
    expect([box.read('app.zap'), now.mode & 0o777, now.ino === ino]).toEqual([edited, 0o640, false])
  })

  test('keeps hard links, as the file grows and shrinks', async () => {
    const { box } = await device()
    fs.linkSync(box.path('app.zap'), box.path('hard.zap'))
    for (const [words, endpoints] of [
      ['duplicate-endpoint 1', 3],
      ['delete-endpoint 1', 2],
    ]) {
      await box.succeed(`edit app.zap ${words}`)
      expect(JSON.parse(box.read('hard.zap')).endpoints).toHaveLength(endpoints)
    }
    expect([fs.statSync(box.path('app.zap')).nlink, leftovers(box)]).toEqual([2, []])
  })

  test('puts back a linked file when the disk fills', async () => {
    const { box, before } = await device()
    fs.linkSync(box.path('app.zap'), box.path('hard.zap'))
    const { writeSync } = fs
    const { ino } = fs.statSync(box.path('app.zap'))
    let calls = 0
    jest.spyOn(fs, 'writeSync').mockImplementation((descriptor, bytes, from, length, at) => {
      if (fs.fstatSync(descriptor).ino !== ino || ++calls !== 2)
        return writeSync(descriptor, bytes, from, length, at)
      writeSync(descriptor, 'half', 0)
      throw Object.assign(new Error(), { code: 'ENOSPC' })
    })
    expect((await box.run('edit app.zap duplicate-endpoint 1')).stderr).toContain('the disk is full')
    expect([box.read('hard.zap'), leftovers(box)]).toEqual([before, []])
  })

  test('keeps a symbolic link, even one whose file is yet to be made', async () => {
    const { box, edited } = await device()
    fs.symlinkSync('app.zap', box.path('link.zap'))
    fs.symlinkSync('made.zap', box.path('ahead.zap'))
    await box.succeed(EDIT.replace('app.zap', 'link.zap'))
    await box.succeed('convert app.zap -o ahead.zap')
    expect(['link.zap', 'ahead.zap'].map((it) => fs.readlinkSync(box.path(it)))).toEqual([
      'app.zap',
      'made.zap',
    ])
    expect([box.read('app.zap'), box.read('made.zap')]).toEqual([edited, edited])
    fs.symlinkSync('loop.zap', box.path('loop.zap'))
    expect((await box.run('convert app.zap -o loop.zap')).stderr).toContain('links form a loop')
  })

  test('refuses a read-only file, even for root', async () => {
    const { box, before } = await device()
    fs.chmodSync(box.path('app.zap'), 0o444)
    expect(await box.run(EDIT)).toMatchObject({
      status: 1,
      stderr: 'app.zap: error unwritable-file: cannot write this file: it is read-only\n',
    })
    expect([box.read('app.zap'), leftovers(box)]).toEqual([before, []])
  })

  test('syncs the folder after the rename, and a generation waits for no disk', async () => {
    const { box, edited } = await device()
    const synced = []
    jest.spyOn(fs, 'fsyncSync').mockImplementation((descriptor) => {
      synced.push([fs.fstatSync(descriptor).ino, box.read('app.zap') === edited])
    })
    await box.succeed('generate app.zap -o out')
    expect(synced).toEqual([])
    await box.succeed(EDIT)
    expect(synced.at(-1)).toEqual([fs.statSync(box.folder).ino, true])
  })
})

test('generating replaces a read-only output, and leaves a copy that is linked to it', async () => {
  const box = await newDevice()
  box.write('out/out.txt', 'old')
  fs.linkSync(box.path('out/out.txt'), box.path('cached.txt'))
  fs.chmodSync(box.path('out/out.txt'), 0o444)
  await box.succeed('generate app.zap -o out')
  expect([box.read('out/out.txt'), box.read('cached.txt')]).toEqual(['ok', 'old'])
})

describeUnless(!isRoot && 'run as root, which can give files away')("another user's file", () => {
  const ownerOf = (box, name) => [fs.statSync(box.path(name)).uid, fs.statSync(box.path(name)).gid]

  test('keeps its owner, saved or generated', async () => {
    const { box, edited } = await device()
    box.write('out/out.txt', 'old')
    for (const name of ['app.zap', 'out/out.txt']) fs.chownSync(box.path(name), 1000, 1001)
    await box.succeed(EDIT)
    await box.succeed('generate app.zap -o out')
    expect([box.read('app.zap'), ownerOf(box, 'app.zap')]).toEqual([edited, [1000, 1001]])
    expect([box.read('out/out.txt'), ownerOf(box, 'out/out.txt')]).toEqual(['ok', [1000, 1001]])
  })

  test('keeps it where the new file cannot be given away', async () => {
    const { box, edited } = await device()
    fs.chownSync(box.path('app.zap'), 1000, 1001)
    jest.spyOn(fs, 'chownSync').mockImplementation(() => {
      throw Object.assign(new Error(), { code: 'EPERM' })
    })
    await box.succeed(EDIT)
    expect([box.read('app.zap'), ownerOf(box, 'app.zap')]).toEqual([edited, [1000, 1001]])
  })
})

const NAMESPACE = ['--map-root-user', '--mount']
const canMount = succeeds('unshare', ...NAMESPACE, 'mount', '--bind', __filename, __filename)

describeUnless(!canMount && 'allow mount namespaces, which unshare makes')('a bind-mounted file', () => {
  test.each([
    ['a folder that can be written', ''],
    ['a read-only folder', 'mount --bind in in; mount -o remount,bind,ro in;'],
  ])('is saved in %s', async (_, prepare) => {
    const { box, edited } = await device()
    box.write('in/app.zap', '')
    const script = `${prepare} mount --bind app.zap in/app.zap; "$0" ${EDIT.replace('app', 'in/app')} --zcl zcl/zcl.json`
    const { status, stderr } = box.exec('unshare', [...NAMESPACE, 'sh', '-ec', script, BIN])
    expect(status === 0 || stderr).toBe(true)
    expect([box.read('app.zap'), box.list('in')]).toEqual([edited, ['app.zap']])
  })
})

describe('an output that is a pipe', () => {
  test.each([
    ['validate app.zap -o pipe', '"summary"'],
    ['convert app.zap -o pipe', '"endpointTypes"'],
    ['generate app.zap -o out --depfile pipe', 'out/out.txt:'],
    ['generate app.zap -o out --generationLog pipe', '"zapFile"'],
  ])('is written to and stays one: %s', async (words, text) => {
    const box = await newDevice()
    box.exec('mkfifo', 'pipe')
    const reader = spawn('cat', ['pipe'], { cwd: box.folder, timeout: 30_000 })
    const [read, closed] = [reader.stdout.toArray(), once(reader, 'close')]
    const writer = box.spawn(words)
    await closed
    // Only one that waits for a reader which has gone is still there by then.
    const timer = setTimeout(() => writer.kill(), 20_000)
    expect((await writer.done).status).toBe(0)
    clearTimeout(timer)
    expect(Buffer.concat(await read).toString()).toContain(text)
    expect(fs.statSync(box.path('pipe')).isFIFO()).toBe(true)
  })
})

describeUnless(process.platform !== 'linux' && 'run on Linux')('an output that names a descriptor', () => {
  test('goes on in the file that is open there', async () => {
    const box = await newDevice()
    box.exec('sh', [
      '-ec',
      '{ echo first >&3; "$0" validate app.zap -o /proc/self/fd/3; echo last >&3; } 3>log',
      BIN,
    ])
    expect(box.read('log')).toMatch(/^first\n\{[^]*\}\nlast\n$/)
  })
})

/** A node of the test's own, with the numbers of Linux's null device. */
function makeSink(box) {
  const isMade = process.platform === 'linux' && succeeds('mknod', box.path('sink'), 'c', '1', '3')
  return isMade && succeeds('sh', '-c', ': >> "$0"', box.path('sink'))
}

describeUnless(!makeSink(new Sandbox()) && 'run on Linux with the right to mknod')(
  'an output that is a device',
  () => {
    test('is written to and stays one, and is no change for --check', async () => {
      const box = await newDevice()
      makeSink(box)
      await box.succeed('validate app.zap -o sink')
      await box.succeed('validate app.zap -o sink --check')
      expect(fs.statSync(box.path('sink')).isCharacterDevice()).toBe(true)
    })
  },
)
