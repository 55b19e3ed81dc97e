import fs from 'node:fs'
import path from 'node:path'
import { corpusFiles, dataModelsOf, sdkExamples, withCorpus } from '../support/corpus'
import { sampled } from '../support/firmware'
import { Sandbox } from '../support/sandbox'

withCorpus("the corpus's .matter files", () => {
  const box = new Sandbox()

  test('all parse, and just those that define a cluster twice are faulted', async () => {
    const files = corpusFiles('.matter')
    const definesTwice = (file) => {
      const heads = fs.readFileSync(file, 'utf8').match(/^(\w+ )?cluster \w+/gm)
      return new Set(heads).size < heads.length
    }
    const { results } = JSON.parse((await box.run(['validate', ...files])).stdout)
    expect(
      results.map(({ zapFile, findings }) => [zapFile, [...new Set(findings.map(({ code }) => code))]]),
    ).toEqual(files.map((file) => [file, definesTwice(file) ? ['duplicate-definition'] : []]))
  })

  const pairs = sdkExamples('.matter').map((idl) => [path.basename(idl), idl, idl.replace(/matter$/, 'zap')])
  test.each(
    sampled(
      pairs.filter(([, , zap]) => fs.existsSync(zap)),
      6,
    ),
  )('%s is the device of its .zap file, also after a round trip', async (_, idl, zap) => {
    const isSame = async (...files) =>
      expect(await box.run(['diff', ...files])).toEqual({
        status: 0,
        stdout: '',
        stderr: 'No differences.\n',
      })
    const [pack] = dataModelsOf(zap)
    await isSame(zap, idl, '-z', pack)
    await box.succeed(['convert', idl, '-o', 'new.zap', '-z', pack])
    await box.succeed('generate new.zap -o out')
    await isSame(idl, 'out/Clusters.matter')
  })
})
