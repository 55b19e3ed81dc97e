// The script inside the packaged zap-cli, which is Node itself. The program stays in plain files beside it.
const fs = require('node:fs')
const { createRequire } = require('node:module')
const path = require('node:path')

const candidates = ['resources/zapline', '../Resources/zapline'].map((folder) =>
  path.join(path.dirname(process.execPath), folder, 'dist/launch.js'),
)
const launcher = candidates.find((file) => fs.existsSync(file))
if (launcher === undefined) {
  console.error(`zap-cli cannot run away from its folder: ${candidates[0]} does not exist`)
  process.exit(1)
}
// `zap` is a link to this file, and behaves by its name.
process.argv[1] = process.argv0
createRequire(launcher)(launcher)
