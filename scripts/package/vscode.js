// Builds out/zapline.vsix, for this machine's platform.
const fs = require('node:fs')
const path = require('node:path')
const { buildSync } = require('esbuild')
const { installed } = require('../hosts/tools')
const { ROOT, builtVersion, stageRuntime } = require('./runtime')

const SOURCE = path.join(ROOT, 'packaging/vscode')

/** The editor's preview colours the same words. */
function idlKeywords() {
  const entryPoints = [path.join(ROOT, 'src-shared/idl-keywords.ts')]
  const [{ text }] = buildSync({ entryPoints, format: 'cjs', write: false }).outputFiles
  const module = {}
  new Function('module', text)(module)
  return module.exports.IDL_KEYWORDS
}

const folder = stageRuntime('vscode-stage')
const rewrite = (name, before, after) =>
  fs.writeFileSync(
    path.join(folder, name),
    fs.readFileSync(path.join(SOURCE, name), 'utf8').replace(before, after),
  )

fs.cpSync(SOURCE, folder, { recursive: true })
for (const file of ['LICENSE', 'packaging/icon.png'])
  fs.copyFileSync(path.join(ROOT, file), path.join(folder, path.basename(file)))
rewrite('package.json', '"0.0.0"', JSON.stringify(builtVersion()))
rewrite('matter.tmLanguage.json', 'KEYWORDS', idlKeywords().join('|'))

void require(installed('@vscode/vsce', '3.9.2')).createVSIX({
  cwd: folder,
  packagePath: path.join(ROOT, 'out/zapline.vsix'),
  target: `${process.platform}-${process.arch}`,
  dependencies: false,
  allowMissingRepository: true,
})
