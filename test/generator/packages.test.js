import { FURNISHED } from '../support/furnished-lamp'
import { attributeEntry, clusterXml, GENERATE, lampProject, refusal, render } from '../support/lamp'
import { diagnosticAt } from '../support/sandbox'

const withAddOn = (template, script) => ({
  template,
  gen: { helpers: ['add.js'] },
  files: { 'gen/add.js': script },
})
const generator = (options, more) => ({ gen: { options: { generator: options } }, ...more })

describe('add-on helpers', () => {
  test.each([
    [
      'plain exports',
      '{{#zcl_clusters}}{{shout "!" twice=true}}{{/zcl_clusters}}',
      'exports.shout = function (mark, { hash }) { return this.name + mark.repeat(hash.twice ? 2 : 1) }',
      'Lamp!!',
    ],
    ['a block', '{{#both}}{{n}}{{/both}}', 'exports.both = ({ fn }) => fn({ n: 1 }) + fn({ n: 2 })', '12'],
    [
      'a promise, as an argument and a condition',
      '{{#if (late 0)}}a{{else}}b{{/if}} {{as_hex (late 10)}}',
      'exports.late = (it) => new Promise((give) => setTimeout(give, 5, it))',
      'b 0xA',
    ],
    [
      'the api object',
      '{{names}}',
      'exports.initialize_helpers = ({ registerHelpers }) => registerHelpers("names", async (api) => (await api.availableClusters()).map((it) => it.name).join())',
      'Lamp',
    ],
  ])('%s', async (_, template, script, text) =>
    expect(await render(template, withAddOn(template, script))).toBe(text),
  )

  test.each([
    [
      '\nexports.bad = () => { throw new Error("no light") }',
      'gen/main.zapt:2:',
      'bad failed in add.js:2: no light',
    ],
    [
      '\nexports.bad = async () => { throw new Error("no light") }',
      'gen/main.zapt:2:',
      'bad failed in add.js:2: no light',
    ],
    ['\n\nexports.bad = (', 'gen/add.js:3:', 'script-failed'],
  ])('a failure is located, and nothing is written: %j', async (script, at, message) => {
    expect(diagnosticAt(await refusal(lampProject(withAddOn('\n{{bad}}', script))), at)).toContain(message)
  })

  test('an override chooses C types', async () => {
    const files = {
      'gen/o.js':
        'exports.atomicType = ({ name }) => { if (name === "int8u") return "byte"; throw "not overriding" }',
    }
    expect(
      await render('{{as_underlying_zcl_type "int8u"}} {{as_underlying_zcl_type "int16u"}}', {
        gen: { override: 'o.js' },
        files,
      }),
    ).toBe('byte uint16_t')
  })
})

describe('output names', () => {
  const iterating = (iterator, output, parts = FURNISHED) =>
    lampProject({
      ...parts,
      template: '{{code}}',
      gen: { templates: [{ path: 'main.zapt', output, iterator }] },
    })

  test.each([
    ['availableCluster', '{name:tolowercase}-{code:hexuppercase}.h', ['lamp-6.h', 'remote-3.h']],
    ['selectedServerCluster', '{name:tosnakecaseallcaps}', ['LAMP']],
    ['selectedClientCluster', '{name:tocamelcase}_{side}', ['remote_client']],
  ])('%s with %s', async (iterator, output, names) => {
    const box = iterating(iterator, output)
    await box.succeed(GENERATE)
    expect(box.list('out')).toEqual(names)
  })

  test('a manifest may write above the output folder, and a name from XML may not', async () => {
    const above = iterating('selectedServerCluster', '../{name}.h')
    await above.succeed(GENERATE)
    expect(above.read('Lamp.h')).toBe('6')
    const climbing = iterating('availableCluster', '{name}.h', { beside: clusterXml('../away', 9) })
    expect(await refusal(climbing)).toContain('unsafe-output-name')
    expect(climbing.exists('away.h')).toBe(false)
  })

  test('static templates can be switched off', async () => {
    const templates = [
      { path: 'main.zapt', output: 'own' },
      { path: 'main.zapt', output: 'fixed', static: 'true' },
    ]
    const box = lampProject({ gen: { templates } })
    await box.succeed('edit lamp.zap set-option generateStaticTemplates false')
    await box.succeed(GENERATE)
    expect(box.list('out')).toEqual(['own'])
  })
})

describe('post-processing', () => {
  const files = { 'gen/stamp.sh': 'for file; do echo " done" >> "$file"; done' }

  test.each(['postProcessSingle', 'postProcessMulti'])(
    '%s gets each name as one word, which the shell does not read',
    async (key) => {
      const name = "a b'; touch hit; $(touch hit)"
      const gen = {
        options: { generator: { [key]: 'sh stamp.sh' } },
        templates: [{ path: 'main.zapt', output: '{name}', iterator: 'availableCluster' }],
      }
      const box = lampProject({ gen, files, beside: clusterXml(name, 9) })
      await box.succeed(GENERATE)
      expect([box.read(`out/${name}`), box.exists('gen/hit')]).toEqual(['ok done\n', false])
    },
  )

  test('it can be skipped, and its failure is a warning', async () => {
    const box = lampProject(generator({ postProcessMulti: 'exit 3;' }))
    expect((await box.succeed(`${GENERATE} --skipPostGeneration`)).stderr).toBe('')
    expect((await box.succeed(GENERATE)).stderr).toContain('ended with status 3')
  })
})

describe('scripts', () => {
  const SHOW =
    '{{#user_endpoints}}{{endpointId}}:{{#user_clusters}}{{#user_cluster_attributes}}{{#if included}}{{name}}={{defaultValue}} {{/if}}{{/user_cluster_attributes}}{{/user_clusters}}{{/user_endpoints}}'
  const script = (body) =>
    `exports.postLoad = async (api, context) => {\nconst [first, second] = await api.endpoints(context)\n${body}\n}`

  test('a post-import script changes what is generated, and not the file', async () => {
    const body = `await api.deleteEndpoint(context, second)
      const [, lamp] = await api.clusters(context, first)
      for (const attribute of await api.attributes(context, first, lamp))
        await api.updateAttribute(context, first, lamp, attribute, [{ key: context.updateKey.attributeSelected, value: attribute.name === 'Level' }])
      await api.disableIncomingCommand(context, first, 6, 1, 'client')
      await api.disableClientCluster(context, first, 3)
      api.print((await api.commands(context, first, lamp)).filter((it) => it.isIncoming).map((it) => it.name).join())`
    const box = lampProject({
      ...FURNISHED,
      template: SHOW,
      files: { ...FURNISHED.files, 's.js': script(body) },
    })
    const before = box.read('lamp.zap')
    expect((await box.succeed(`${GENERATE} --postImportScript s.js`)).stdout).toMatch(/^Tweak\n/)
    expect([box.read('out/out.txt'), box.read('lamp.zap')]).toEqual(['1:Level=5 ', before])
  })

  test.each([
    ['stays if the script changes nothing', '', 1],
    ['goes if the script switches its cluster off', 'await api.disableServerCluster(context, first, 6)', 0],
  ])('a warning about the file %s', async (_, body, times) => {
    const box = lampProject({
      cluster: { attributes: [attributeEntry(0x77)] },
      files: { 's.js': script(body) },
    })
    const { stderr } = await box.succeed(`${GENERATE} --postImportScript s.js`)
    expect(stderr.split('unknown-element').length - 1).toBe(times)
  })

  test('a script that throws is reported at its line', async () => {
    const box = lampProject({ files: { 's.js': script('throw new Error("no")') } })
    expect(await refusal(box, `${GENERATE} --postImportScript s.js`)).toMatch(
      /^s.js:3:\d+: error script-failed: no/,
    )
  })

  test('upgrade rules run by priority, and their results are listed', async () => {
    const files = {
      ...FURNISHED.files,
      'zcl/rules.json': {
        upgradeRuleScripts: [
          { path: 'b.js', priority: 2 },
          { path: 'a.js', priority: 1 },
          { path: 'lost.js' },
        ],
      },
      'zcl/a.js': script('return { message: "first", status: "automatic" }'),
      'zcl/b.js': script(
        'await api.deleteEndpoint(context, second)\nreturn { message: "second", status: "automatic" }',
      ),
    }
    const box = lampProject({ ...FURNISHED, manifest: { upgradeRules: 'rules.json' }, files })
    expect((await box.succeed('upgrade lamp.zap --results r.yaml')).stderr).toMatch(
      /warning unreadable-file: .*lost.js/,
    )
    expect(box.read('r.yaml')).toMatch(/first.*second/s)
    expect(JSON.parse(box.read('lamp.zap')).endpoints).toHaveLength(1)
  })
})

test('regenerateSdk generates each entry for each file that its pattern finds', async () => {
  const box = lampProject()
  box.write('other.zap', box.read('lamp.zap'))
  const sdk = { meta: { sdkRoot: '.' }, templates: { main: 'gen/gen.json' }, zapFiles: { all: '*.zap' } }
  box.write('sdk.json', {
    ...sdk,
    generation: [{ zapFile: 'all', template: 'main', output: 'out/{zapFileBasename}' }],
  })
  await box.succeed('regenerateSdk --sdk sdk.json')
  expect(['lamp', 'other'].map((name) => box.read(`out/${name}/out.txt`))).toEqual(['ok', 'ok'])
  box.replace('sdk.json', '"zapFile": "all"', '"zapFile": "none"')
  expect((await box.run('regenerateSdk --sdk sdk.json')).stderr).toContain('"zapFiles" has no entry "none"')
})
