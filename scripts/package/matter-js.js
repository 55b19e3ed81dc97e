// A package has no npm to install matter.js with, so it carries the part that runs: no sources, types, maps or second
// module format.
const fs = require('node:fs')
const path = require('node:path')

const NEEDED = /(\.c?js|^package\.json|^LICENSE)$/
const SKIPPED_FOLDERS = ['src', 'dist/esm', 'node_modules']

/** The folders of these packages and of all that they depend on, from `root`, as Node would find them. */
function closureOf(root, names, from = '', found = new Set()) {
  for (const name of names) {
    const folder = [from, '']
      .map((it) => path.join(it, 'node_modules', name))
      .find((it) => fs.existsSync(path.join(root, it)))
    if (folder === undefined) throw new Error(`${name} is not installed. Run "npm ci".`)
    if (found.has(folder)) continue
    found.add(folder)
    const { dependencies = {} } = JSON.parse(fs.readFileSync(path.join(root, folder, 'package.json'), 'utf8'))
    closureOf(root, Object.keys(dependencies), folder, found)
  }
  return found
}

function stageMatterJs(root, program) {
  for (const folder of closureOf(root, ['@matter/main', '@matter/nodejs'])) {
    const source = path.join(root, folder)
    const skipped = SKIPPED_FOLDERS.map((it) => path.join(source, it))
    const filter = (file) =>
      fs.statSync(file).isDirectory() ? !skipped.includes(file) : NEEDED.test(path.basename(file))
    fs.cpSync(source, path.join(program, folder), { recursive: true, dereference: true, filter })
  }
}

module.exports = { stageMatterJs }
