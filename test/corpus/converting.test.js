import path from 'node:path'
import { CORPUS, corpusFiles, SDK_ZCL, withCorpus } from '../support/corpus'
import { Sandbox } from '../support/sandbox'

const ZIGBEE_ZCL = path.join(CORPUS, 'zap/zcl-builtin/silabs/zcl.json')

withCorpus('every other .zap file', () => {
  const box = new Sandbox()
  const examples = corpusFiles('matter-sdk/examples', '.zap')
  const others = corpusFiles('.', '.zap').filter((file) => !examples.includes(file))

  test.each(others.map((file) => [path.relative(CORPUS, file), file]))(
    '%s converts, and generates what it did',
    async (_, file) => {
      const packages = [
        '-z',
        box.read(file).includes('"MA-') ? SDK_ZCL : ZIGBEE_ZCL,
        '--packageMatch',
        'fuzzy',
      ]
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
