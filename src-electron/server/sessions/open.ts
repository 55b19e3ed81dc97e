import { Report } from '#shared/diagnostics/report'
import type { Input } from '#shared/rest/contract'
import { didYouMean } from '#shared/util/suggest'
import { isImported, parseZapFile, readZapFile } from '#electron/formats/zap/read'
import { builtInName } from '#electron/installation'
import { FROM_THE_FILE, type PackageChoice } from '#electron/workspace/loading/choose-packages'
import { ZapDocument } from '#electron/workspace/documents/document'
import { fillNewDevice } from '#electron/workspace/documents/new-device'
import { readConfigurationFile } from '#electron/workspace/loading/read-input'
import { orReject, reject } from '../rejection'
import type { Services } from '../services'
import { exampleFile, examples } from './examples'
import { hostedState } from './hosted'
import type { Session } from './session'
import { stateOf } from './state'

export function openSession(services: Services, request: Input<'open'>): Session {
  const { file, example, deviceTypes, zcl = [], gen = [], packageMatch: match = 'ignore' } = request
  if ([file, example, deviceTypes].filter((it) => it !== undefined).length !== 1)
    reject('bad-request', { problem: 'give one of file, example and deviceTypes' })
  const choice = {
    dataModel: zcl.map((it) => services.resolvePackage('dataModel', it)),
    templates: gen.map((it) => services.resolvePackage('templates', it)),
    match,
  }
  const session = sessionFor(services, request, choice)
  services.warmUp(session)
  return session
}

function sessionFor(
  services: Services,
  { file, text, example, deviceTypes = [] }: Input<'open'>,
  choice: PackageChoice,
): Session {
  if (example !== undefined) return openExample(services, example)
  if (file === undefined) return newDevice(services, deviceTypes, choice)
  if (text === undefined) return openFile(services, services.resolve(file), choice)
  return services.sessions.start(hostedState(services.resolve(file), text, choice))
}

function openFile(services: Services, file: string, choice: PackageChoice): Session {
  const isChosen = choice.dataModel.length + choice.templates.length > 0
  // Packages that were given at launch stand in for those that a file has lost.
  const fallback = { ...services.setup.choice, match: 'fuzzy' } as const
  if (isImported(file)) return importFile(services, file, isChosen ? choice : fallback)
  const known = services.sessions.onFile(file)
  if (isChosen) known?.choose(choice)
  known?.followDisk()
  const session =
    known ??
    services.sessions.start(
      stateOf(
        orReject((report) => readZapFile(file, report)),
        isChosen ? choice : fallback,
        true,
      ),
    )
  services.remembered.add('file', session.file ?? file)
  return session
}

/** It opens as a new device, whose first problems say what was not carried over. */
function importFile({ workspace, sessions }: Services, file: string, choice: PackageChoice): Session {
  const report = new Report()
  const imported = readConfigurationFile(workspace, file, choice, report)
  const zap = orReject((own) => {
    own.include(report.diagnostics)
    return imported && parseZapFile({ ...imported.source, file: file.replace(/\.\w+$/, '.zap') }, own)
  })
  const session = sessions.start(stateOf(zap, FROM_THE_FILE, false))
  session.imported = { file, losses: report.diagnostics }
  return session
}

function openExample(services: Services, name: string): Session {
  const names = examples().map((it) => it.name)
  if (!names.includes(name))
    reject('unknown-name', { within: 'Zapline', kind: 'example', name }, { hint: didYouMean(name, names) })
  return services.sessions.start(
    stateOf(
      orReject((report) => readZapFile(exampleFile(name), report)),
      FROM_THE_FILE,
      false,
    ),
  )
}

function newDevice(services: Services, deviceTypes: readonly string[], choice: PackageChoice): Session {
  const { workspace, remembered, setup } = services
  const [pack, ...otherPacks] = choice.dataModel
  if (deviceTypes.length === 0 || otherPacks.length > 0)
    reject('bad-request', { problem: 'a new device needs a device type, and one data model at most' })
  // An SDK that was given at launch brings its templates. One launch can give those of two protocols.
  const isOfLaunch = pack !== undefined && setup.choice.dataModel.includes(pack)
  const offered = choice.templates.length === 0 && isOfLaunch ? setup.choice.templates : choice.templates
  const protocol = pack === undefined ? 'matter' : workspace.pack(pack, new Report())?.settings.category
  const templates = offered.filter(
    (file) => (workspace.templates(file, new Report())?.category ?? protocol) === protocol,
  )

  const document = ZapDocument.create(workspace, services.resolve('untitled.zap'))
  orReject((report) => fillNewDevice(document, { ...choice, templates }, deviceTypes, report))
  if (pack !== undefined && builtInName(pack) === undefined) remembered.add('pack', pack)
  for (const file of templates) remembered.add('trusted', file)
  return services.sessions.start(
    stateOf(
      orReject((report) => parseZapFile(document.source(), report)),
      FROM_THE_FILE,
      false,
    ),
  )
}
