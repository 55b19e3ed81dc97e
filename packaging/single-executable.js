// The script inside a copy of Node. In a package that is zap-cli, and the program stays in plain files beside it.
// In an SDK on Windows it is a launcher, and starts the Zapline that `setup-sdk` recorded beside it.
const fs = require('node:fs')
const { createRequire } = require('node:module')
const path = require('node:path')

const beside = (name) => path.join(path.dirname(process.execPath), name)

function fail(message) {
  console.error(message)
  process.exit(1)
}

function startRecorded(record) {
  const { command } = JSON.parse(fs.readFileSync(record, 'utf8'))
  if (!fs.existsSync(command.at(-1)))
    fail(`${command.at(-1)} does not exist any more. Run "zapline setup-sdk" again.`)
  const [program, ...args] = [...command, ...process.argv.slice(2)]
  // Zapline gets Ctrl-C too, and must not be ended with this process before it has tidied up.
  process.on('SIGINT', () => undefined)
  // An upgrade of Node can change its path.
  const { status, error } = require('node:child_process').spawnSync(
    fs.existsSync(program) ? program : 'node',
    args,
    { stdio: 'inherit', env: { ...process.env, ZAPLINE_STARTED_AS: process.execPath } },
  )
  if (error) fail(`${program} cannot be started: ${error.message}`)
  process.exit(status ?? 1)
}

const candidates = ['resources', '../Resources'].map((folder) => beside(`${folder}/zapline/dist/launch.js`))
const launcher = candidates.find((file) => fs.existsSync(file))
if (launcher !== undefined) {
  // `zap` is a link to this file, and behaves by its name.
  process.argv[1] = process.argv0
  createRequire(launcher)(launcher)
} else if (fs.existsSync(beside('zapline.json'))) startRecorded(beside('zapline.json'))
else fail(`zap-cli cannot run away from its folder: ${candidates[0]} does not exist`)
