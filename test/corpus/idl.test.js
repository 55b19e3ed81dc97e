import fs from 'node:fs'
import { Report } from '#shared/diagnostics/report'
import { readZapFile } from '#electron/formats/zap/read'
import { corpusFiles, generateExamples, sdkExamples, withCorpus } from '../support/corpus'
import { Sandbox } from '../support/sandbox'

const afterBanner = (text) => text.split('\n').slice(2).join('\n')

/** The SDK's template defines a cluster once for each enabled side. */
const withoutRepeatedClusters = (text) =>
  text.replace(/(^\/\*\* (?:(?!\*\/)[^])*\*\/\n(?:\w+ )?cluster [^]*?^}\n\n)\1/gm, '$1')

withCorpus('the corpus', () => {
  test("the built-in IDL templates reproduce the SDK's example .matter files", async () => {
    const idlOf = (file) => file.replace(/\.zap$/, '.matter')
    const inputs = sdkExamples('.zap').filter((file) => fs.existsSync(idlOf(file)))
    const expected = inputs.map(idlOf)
    const box = new Sandbox()
    const folders = await generateExamples(box, inputs, 'matter-idl')

    const differing = expected.filter((file, index) => {
      const wanted = withoutRepeatedClusters(afterBanner(fs.readFileSync(file, 'utf8')))
      return afterBanner(box.read(`${folders[index]}/Clusters.matter`)) !== wanted
    })
    expect(differing).toEqual([])
    expect(expected).toHaveLength(134)
  })

  test('every .zap file opens', () => {
    expect(corpusFiles('.zap').filter((file) => !readZapFile(file, new Report()))).toEqual([])
  })
})
