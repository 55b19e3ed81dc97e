import fs from 'node:fs'
import path from 'node:path'
import { ROOT } from './sandbox'

export const CORPUS = path.join(process.env.ZAPLINE_SHARED ?? path.join(ROOT, '../shared'), 'corpus')
export const SDK = path.join(CORPUS, 'matter-sdk')
export const SDK_ZCL = path.join(SDK, 'src/app/zap-templates/zcl/zcl.json')

const hasCorpus = fs.existsSync(CORPUS)

/** Public data that is kept outside the project. Without it these tests are skipped. */
export const withCorpus = hasCorpus ? describe : describe.skip

export function corpusFiles(folder, extension) {
  if (!hasCorpus) return []
  const top = path.join(CORPUS, folder)
  const names = fs.readdirSync(top, { recursive: true }).filter((name) => name.endsWith(extension))
  return names.sort().map((name) => path.join(top, name))
}
