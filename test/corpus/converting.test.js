import fs from 'node:fs'
import { corpusFiles, corpusName, dataModelsOf, sdkExamples, withCorpus } from '../support/corpus'
import { Sandbox } from '../support/sandbox'
import { treeOf } from '../support/sdk-scripts'

/** Each enables a vendor's cluster whose XML is not there, so nothing can be generated from it. */
const LACKING = {
  'scripts/west/tests/test_full.zap': '0xFFF1FC01',
  'scripts/west/tests/test_obsolete.zap': '0xFFF1FC01',
  'test/resource/custom-cluster/matterMissingCustomXml.zap': '0xFFF1FC20',
}

withCorpus('every other .zap file', () => {
  const box = new Sandbox()
  const examples = sdkExamples('.zap')
  const others = corpusFiles('.zap')
    .filter((file) => !examples.includes(file))
    .map((file) => [corpusName(file), file, dataModelsOf(file).flatMap((model) => ['-z', model])])

  // The SDK's upgrade script logs each change that it makes.
  beforeEach(() => jest.spyOn(process.stdout, 'write').mockReturnValue(true))
  afterEach(() => jest.restoreAllMocks())

  async function convert(file, packages) {
    for (const name of ['new.zap', 'before', 'after'])
      fs.rmSync(box.path(name), { recursive: true, force: true })
    await box.succeed(['convert', file, '-o', 'new.zap', ...packages])
    expect(JSON.parse(box.read('new.zap')).fileFormat).toBe(2)
  }

  test.each(others.filter(([name]) => !LACKING[name]))(
    '%s converts, and generates what it did',
    async (_, file, packages) => {
      await convert(file, packages)
      const words = (input, templates, folder) => [
        'generate',
        input,
        '-g',
        templates,
        '-o',
        folder,
        ...packages,
      ]
      // IDL says the most, but needs Matter's whole data model.
      const hasIdl = (await box.run(words(file, 'matter-idl', 'before'))).status === 0
      if (!hasIdl) await box.succeed(words(file, 'c-firmware', 'before'))
      await box.succeed(words('new.zap', hasIdl ? 'matter-idl' : 'c-firmware', 'after'))
      expect(box.list('before')).not.toEqual([])
      expect(treeOf(box.path('after'))).toEqual(treeOf(box.path('before')))
    },
  )

  test.each(Object.entries(LACKING))(
    '%s converts, and keeps the cluster that it lacks',
    async (name, cluster) => {
      const [, file, packages] = others.find(([it]) => it === name)
      await convert(file, packages)
      const attributes = async (input) =>
        JSON.parse((await box.succeed(['query', 'attributes', cluster, input, '--json'])).stdout).results.map(
          (row) => ({ ...row, file: undefined }),
        )
      const before = await attributes(file)
      expect(before).not.toEqual([])
      expect(await attributes('new.zap')).toEqual(before)
      const { stderr } = await box.run([
        'generate',
        'new.zap',
        '-g',
        'matter-idl',
        '-o',
        'after',
        ...packages,
      ])
      expect(stderr).toMatch(new RegExp(`error unknown-cluster: .*${cluster}`))
    },
  )
})
