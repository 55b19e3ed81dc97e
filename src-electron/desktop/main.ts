import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { app } from 'electron'
import { commandLineProgram } from '../installation'
import { stateFolder } from '../store/state-folder'
import { Desktop } from './desktop'
import { launchOf, ownArguments, type LaunchRequest } from './launch'
import { installMenus } from './menus'
import { declareScheme, lockDown } from './security'
import { answerTasks } from './tasks'

function runHeadless(args: readonly string[]): never {
  const [program, ...first] = commandLineProgram(process.env)
  process.exit(spawnSync(program, [...first, ...args], { stdio: 'inherit' }).status ?? 1)
}

async function start(first: LaunchRequest): Promise<void> {
  const waiting = [first]
  let launch = (it: LaunchRequest): unknown => waiting.push(it)
  app.on('second-instance', (_event, _argv, _cwd, data) => launch(data as LaunchRequest))
  app.on('open-file', (event, file) => {
    event.preventDefault()
    launch({ files: [file], isNew: false, packages: {} })
  })
  declareScheme()
  await app.whenReady()

  const desktop = new Desktop(first)
  lockDown()
  answerTasks(desktop)
  installMenus(desktop)
  launch = (it) => desktop.launch(it)
  // A Mac starts with no arguments, and then names the file.
  for (const it of waiting.length > 1 && first.files.length === 0 ? waiting.slice(1) : waiting)
    await desktop.launch(it)
}

const args = ownArguments(process.argv, process.defaultApp)
// Where this program is `zap` itself, it gets ZAP's other commands too.
const first = launchOf(args, process.cwd(), process.env) ?? runHeadless(args)
app.setName('Zapline')
app.setPath('userData', path.join(stateFolder(process.env), 'desktop'))
if (app.requestSingleInstanceLock(first)) void start(first)
else app.exit(0)
