// The corpus is the public data in the checkouts of the Matter SDK and of ZAP: XML, and .zap, .matter and .isc files.
import fs from 'node:fs'
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { findCheckout, howToGet } from '../../scripts/checkouts/locate'
import { describeUnless } from './needs'
import { ROOT } from './sandbox'

/** A copy of the data alone, with a folder for each repository. It comes first only if ZAPLINE_SHARED names it. */
export const CORPUS_COPY = path.resolve(process.env.ZAPLINE_SHARED || path.join(ROOT, '../shared'), 'corpus')

function rootOf(checkout, folder) {
  const copy = path.join(CORPUS_COPY, folder)
  return process.env.ZAPLINE_SHARED && fs.existsSync(copy) ? copy : (findCheckout(checkout) ?? copy)
}

export const SDK = rootOf('MATTER_SDK', 'matter-sdk')
export const ZAP_REPO = rootOf('ZAP_REPO', 'zap')
export const SDK_ZCL = path.join(SDK, 'src/app/zap-templates/zcl/zcl.json')
export const ZIGBEE_ZCL = path.join(ZAP_REPO, 'zcl-builtin/silabs/zcl.json')

export const withCorpus = describeUnless(
  !fs.existsSync(SDK) && howToGet('MATTER_SDK'),
  !fs.existsSync(ZAP_REPO) && howToGet('ZAP_REPO'),
)

/** A whole checkout also has submodules, and links from each example back to its top. */
function filesUnder(root, folder, extension) {
  const options = { cwd: path.join(root, folder), followSymbolicLinks: false, ignore: '**/third_party/**' }
  return globSync(`**/*${extension}`, options)
    .sort()
    .map((name) => path.join(options.cwd, name))
}

export const sdkExamples = (extension) => filesUnder(SDK, 'examples', extension)

/** The folders are named, so that a whole checkout gives the same files as a partial one. */
export const corpusFiles = (extension) => [
  ...sdkExamples(extension),
  ...filesUnder(SDK, 'scripts/west/tests', extension),
  ...filesUnder(SDK, 'src/controller/data_model', extension),
  ...filesUnder(ZAP_REPO, 'test/resource', extension),
]

/** A file's path in its repository. */
export const corpusName = (file) => path.relative(file.startsWith(SDK + path.sep) ? SDK : ZAP_REPO, file)

/** The data models that a file names and that exist, or else its protocol's usual one. */
export function dataModelsOf(zap) {
  const text = fs.readFileSync(zap, 'utf8')
  const named = (JSON.parse(text).package ?? [])
    .filter(({ type }) => type === 'zcl-properties')
    .map((entry) => path.resolve(path.dirname(zap), entry.path))
    .filter((file) => fs.existsSync(file))
  return named.length > 0 ? named : [text.includes('"MA-') ? SDK_ZCL : ZIGBEE_ZCL]
}

/** Generates each example with built-in templates in place of its own, and gives the folder of each. */
export async function generateExamples(box, files, templates) {
  const models = files.map((file) => dataModelsOf(file)[0])
  const folders = new Map()
  for (const [group, model] of [...new Set(models)].entries()) {
    const inputs = files.filter((_, index) => models[index] === model)
    await box.succeed(['generate', ...inputs, '--zcl', model, '--gen', templates, '-o', `./${group}/{index}`])
    inputs.forEach((file, index) => folders.set(file, `${group}/${index}`))
  }
  return files.map((file) => folders.get(file))
}
