import { corpusFiles, corpusName, dataModelsOf, sdkExamples, withCorpus } from '../support/corpus'
import { Sandbox } from '../support/sandbox'

withCorpus('every other .zap file', () => {
  const box = new Sandbox()
  const examples = sdkExamples('.zap')
  const others = corpusFiles('.zap').filter((file) => !examples.includes(file))

  // The SDK's upgrade script logs each change that it makes.
  beforeEach(() => jest.spyOn(process.stdout, 'write').mockReturnValue(true))
  afterEach(() => jest.restoreAllMocks())

  test.each(others.map((file) => [corpusName(file), file]))(
    '%s converts, and generates what it did',
    async (_, file) => {
      const packages = dataModelsOf(file).flatMap((model) => ['-z', model])
      const converted = await box.run(['convert', file, '-o', 'new.zap', ...packages])
      if (converted.status !== 0) return expect(converted.stderr).toMatch(/\.zap:\d+:\d+: error [\w-]+: /)
      const generated = async (input) => {
        const { status, stderr } = await box.run([
          'generate',
          input,
          '-g',
          'matter-idl',
          '-o',
          'out',
          ...packages,
        ])
        return status === 0 ? box.read('out/Clusters.matter') : stderr.match(/error .*/g)
      }
      expect(JSON.parse(box.read('new.zap')).fileFormat).toBe(2)
      expect(await generated('new.zap')).toEqual(await generated(file))
    },
  )
})
