import fs from 'node:fs'
import path from 'node:path'
import { GENERATE, lampProject, MANIFEST, packageEntry, refusal, zapFile } from '../support/lamp'
import { diagnosticAt } from '../support/sandbox'

describe('a manifest', () => {
  test.each([
    ['zcl/zcl.json', { manifest: { defaultReportingPolcy: 'x' } }, 'defaultReportingPolicy'],
    ['zcl/zcl.json', { manifest: { fabricHandling: { indexFeildId: 1 } } }, 'indexFieldId'],
    ['gen/gen.json', { gen: { partails: [] } }, 'partials'],
    ['gen/gen.json', { gen: { templates: [{ path: 'main.zapt', output: 'a', itertor: 'x' }] } }, 'iterator'],
  ])('%s warns of a key that is not read: %j', async (file, parts, meant) => {
    const { stderr } = await lampProject(parts).succeed(GENERATE)
    expect(stderr).toMatch(
      new RegExp(`^${file}:\\d+:\\d+: warning unread-key: .*\n  hint: did you mean "${meant}"`),
    )
  })

  test('can have comments as keys', async () => {
    expect((await lampProject({ manifest: { _comment: 'x', $schema: 'y' } }).succeed(GENERATE)).stderr).toBe(
      '',
    )
  })

  test('has "false" in quotes read as true, as in ZAP, with a warning', async () => {
    const template = '{{#zcl_device_types}}{{code}} {{/zcl_device_types}}'
    const box = lampProject({ manifest: { supportCustomZclDevice: 'false' }, template })
    const { stderr } = await box.succeed(GENERATE)
    expect(diagnosticAt(stderr, box.at('zcl/zcl.json', '"false"'))).toContain('as in ZAP, it is read as true')
    expect(box.read('out/out.txt')).toContain('65535')
  })

  test('whose xmlRoot is gone gets one error, which names the folder', async () => {
    const xmlFile = [...MANIFEST.xmlFile, 'a.xml', 'b.xml']
    const stderr = await refusal(lampProject({ manifest: { xmlRoot: ['../no-sdk'], xmlFile } }))
    expect(stderr).toMatch(
      /^zcl\/zcl.json:\d+:\d+: error missing-xml-root: .*no-sdk does not exist.*\n {2}hint: .*\n$/,
    )
  })

  test('that only loses a few files that way gets one warning', async () => {
    const manifest = { xmlRoot: ['.', 'vendor'], xmlFile: [...MANIFEST.xmlFile, 'a.xml', 'b.xml'] }
    expect((await lampProject({ manifest }).succeed(GENERATE)).stderr.match(/warning [\w-]+/g)).toEqual([
      'warning missing-xml-root',
    ])
  })
})

describe('first contact', () => {
  const lost = () =>
    lampProject({
      zap: zapFile(undefined, {
        package: [
          packageEntry('lost/zcl.json', 'zcl-properties'),
          packageEntry('lost/gen.json', 'gen-templates-json'),
        ],
      }),
    })

  test.each([
    ['src/app/zap-templates/zcl/zcl.json', 'src/app/zap-templates/app-templates.json'],
    ['app/zcl/zcl-zap.json', 'protocol/zigbee/app/framework/gen-template/gen-templates.json'],
    [
      'modules/lib/matter/src/app/zap-templates/zcl/zcl.json',
      'modules/lib/matter/src/app/zap-templates/app-templates.json',
    ],
  ])("--zcl and --gen take an SDK's folder that has %s", async (...manifests) => {
    const box = lost()
    for (const [index, kind] of ['zcl', 'gen'].entries()) {
      const target = box.path(`sdk/${manifests[index]}`)
      fs.cpSync(box.path(kind), path.dirname(target), { recursive: true })
      fs.renameSync(path.join(path.dirname(target), `${kind}.json`), target)
    }
    expect((await box.succeed(`${GENERATE} --zcl sdk --gen sdk`)).stderr).toBe('')
    expect(box.read('out/out.txt')).toBe('ok')
  })

  test("a folder that is no SDK's is told what was looked for", async () => {
    expect(await refusal(lost(), `${GENERATE} --zcl gen --gen gen/gen.json`)).toContain(
      'app/zcl/zcl-zap.json',
    )
  })

  test('a file without its SDK gets one message, with a remedy that works', async () => {
    const box = lost()
    const stderr = await refusal(box)
    expect(stderr.match(/ error /g)).toHaveLength(1)
    expect(stderr).toMatch(/lost\/zcl.json.*lost\/gen.json[^]*--zcl FOLDER/)
    await box.succeed(`${GENERATE} ${/built-in model and templates: (.*)/.exec(stderr)[1]}`)
    expect(box.read('out/Clusters.matter')).toContain('server cluster OnOff')
  })
})
