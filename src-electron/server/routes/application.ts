// Routes that belong to no session.
import fs from 'node:fs'
import path from 'node:path'
import { sortBy } from '#shared/util/collections'
import { deviceTypeChoices } from '#shared/views/device-types'
import { isFile, statOf } from '#electron/files/paths'
import { reasonOf } from '#electron/files/system-error'
import { builtInName, builtInPackages, VERSION } from '#electron/installation'
import { openApiDocument } from '../openapi'
import { orReject, reject } from '../rejection'
import type { Services } from '../services'
import { examples } from '../sessions/examples'
import type { Handlers } from './handler'

function settingsOf({ remembered }: Services) {
  const [theme] = remembered.all('theme')
  return { theme: theme === 'light' || theme === 'dark' ? theme : 'system' } as const
}

function setTrust(services: Services, given: string, isTrusted: boolean) {
  const file = services.resolvePackage('templates', given)
  if (isTrusted && !isFile(file)) reject('missing-package', { kind: 'template package', path: file })
  services.remembered[isTrusted ? 'add' : 'remove']('trusted', file)
  for (const session of services.sessions.live) session.touch()
  return {}
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder)
  } catch (error) {
    return reject('unreadable-file', { path: folder, reason: reasonOf(error) })
  }
}

export const applicationRoutes = {
  describe: () => openApiDocument(),
  status: (_, { services }) => ({
    ...VERSION,
    pid: process.pid,
    sessions: services.sessions.live.map((it) => it.summary),
  }),
  stop(_, { stop }) {
    stop()
    return {}
  },

  start(_, { services: { setup, remembered, sessions } }) {
    const packs = new Set([
      ...setup.choice.dataModel,
      ...builtInPackages().dataModel,
      ...remembered.all('pack'),
    ])
    return {
      folder: setup.cwd,
      packs: [...packs].filter(isFile).map((file) => {
        const name = builtInName(file)
        return { location: name ?? file, title: name?.replace(/^./, (it) => it.toUpperCase()) ?? file }
      }),
      recent: remembered
        .all('file')
        .filter(isFile)
        .map((file) => ({ file, name: path.basename(file) })),
      unsaved: sessions.abandoned(),
      examples: examples(),
    }
  },
  forgetRecent({ file }, { services }) {
    services.remembered.remove('file', services.resolve(file))
    return {}
  },

  listFolder({ path: given = '.', suffixes = '' }, { services }) {
    const folder = services.resolve(given)
    const wanted = suffixes.toLowerCase().split(',').filter(Boolean)
    const entries = namesIn(folder)
      .map((name) => ({ name, isFolder: statOf(path.join(folder, name))?.isDirectory() ?? false }))
      .filter(
        ({ name, isFolder }) =>
          !name.startsWith('.') && (isFolder || wanted.some((it) => name.toLowerCase().endsWith(it))),
      )
    return {
      path: folder,
      separator: path.sep,
      parent: path.dirname(folder) === folder ? null : path.dirname(folder),
      entries: sortBy(
        entries,
        ({ isFolder }) => Number(!isFolder),
        ({ name }) => name.toLowerCase(),
      ),
    }
  },

  packDeviceTypes({ zcl }, { services }) {
    const { workspace } = services
    return deviceTypeChoices(
      workspace.model([
        orReject((report) => workspace.pack(services.resolvePackage('dataModel', zcl), report)),
      ]),
    )
  },

  settings: (_, { services }) => settingsOf(services),
  changeSettings({ theme }, { services }) {
    if (theme) services.remembered.add('theme', theme)
    return settingsOf(services)
  },
  trust: (input, { services }) => setTrust(services, input.path, true),
  distrust: (input, { services }) => setTrust(services, input.path, false),
} satisfies Partial<Handlers>
