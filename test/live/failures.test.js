import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { MATTER_JS_VERSION } from '#electron/live/load'
import { describeUnless } from '../support/needs'
import { lacksNetwork, makeNetwork } from '../support/network'
import { BIN, ROOT, Sandbox } from '../support/sandbox'

const LIGHT = path.join(ROOT, 'examples/light/light.zap')

test('the version that is asked for is the optional peer, which a checkout has', () => {
  const { peerDependencies, peerDependenciesMeta, devDependencies } = JSON.parse(
    fs.readFileSync(path.join(ROOT, 'package.json')),
  )
  for (const name of ['@matter/main', '@matter/nodejs'])
    expect([peerDependencies[name], devDependencies[name], peerDependenciesMeta[name]]).toEqual([
      MATTER_JS_VERSION,
      MATTER_JS_VERSION,
      { optional: true },
    ])
})

test('only the bundles that are loaded on demand require matter.js', () => {
  const bundles = fs.readdirSync(path.join(ROOT, 'dist')).filter((name) => name.endsWith('.js'))
  const requiring = bundles.filter((name) =>
    /require\(["`]@matter\//.test(fs.readFileSync(path.join(ROOT, 'dist', name), 'utf8')),
  )
  expect(requiring.filter((name) => name !== 'controller.js')).toEqual(['live.js'])
})

describeUnless(lacksNetwork())('run says why it cannot start', () => {
  let network
  afterEach(() => network?.close())

  async function run(args = [], { hasLink, box = new Sandbox(), program = BIN, taken } = {}) {
    network = await makeNetwork({ hasLink })
    if (taken) {
      const script = `require('dgram').createSocket('udp6').bind(${taken}, () => console.log('bound'))`
      await once(network.spawn(process.execPath, ['-e', script]).stdout, 'data')
    }
    const options = { cwd: box.folder, env: { ...process.env, ...box.env }, timeout: 60_000 }
    const { status, stdout, stderr } = await network.run(
      process.execPath,
      [program, 'run', LIGHT, ...args],
      options,
    )
    expect([status, stdout]).toEqual([1, ''])
    return stderr
  }

  test('without IPv6', async () => {
    expect(await run([], { hasLink: false })).toMatch(
      /^zapline: error no-ipv6: Matter needs IPv6[^]*hint: turn IPv6 on/,
    )
  })

  test('on a port that is taken', async () => {
    expect(await run(['--port', '5541'], { taken: 5541 })).toMatch(
      /^zapline: error unusable-device-port: .* port 5541: another program has it\n.*--port/,
    )
  })

  test("when another program keeps mDNS's port to itself", async () => {
    expect(await run([], { taken: 5353 })).toMatch(/^zapline: error no-mdns: /)
  })

  test('when its state cannot be kept', async () => {
    expect(await run([], { box: new Sandbox({ state: 'a file' }) })).toMatch(/error unusable-device-state: /)
  })

  test.each([
    ['without matter.js', {}, '@matter/main is not installed'],
    [
      'with another version of it',
      {
        'copy/node_modules/@matter/main/package.json': { version: '0.9.0', main: 'dist/cjs/index.js' },
        'copy/node_modules/@matter/main/dist/cjs/index.js': '',
      },
      '@matter/main is at 0.9.0',
    ],
  ])('%s', async (_, files, problem) => {
    const box = new Sandbox(files)
    for (const name of ['bin', 'dist/launch.js', 'dist/cli.js', 'dist/lib'])
      fs.cpSync(path.join(ROOT, name), box.path(`copy/${name}`), { recursive: true })
    fs.mkdirSync(box.path('copy/node_modules'), { recursive: true })
    for (const name of ['zcl', 'packaging', 'node_modules/better-sqlite3'])
      fs.symlinkSync(path.join(ROOT, name), box.path(`copy/${name}`))
    const stderr = await run([], { box, program: box.path('copy/bin/zapline') })
    expect(stderr).toContain(`error no-matter-js: this needs matter.js ${MATTER_JS_VERSION}, and ${problem}`)
    expect(stderr).toContain(
      `npm install @matter/main@${MATTER_JS_VERSION} @matter/nodejs@${MATTER_JS_VERSION}`,
    )
  })
})
