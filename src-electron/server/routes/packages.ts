// Routes that change which packages a file names.
import { PACKAGE_TYPES } from '#shared/configuration/configuration'
import { isMultiProtocol } from '#shared/configuration/protocols'
import { resolvePackagePath } from '#electron/formats/zap/package-paths'
import { locateSdk, protocolsOf } from '#electron/workspace/sdk/locate-sdk'
import { addPackageNamed } from '#electron/workspace/documents/package-operations'
import { sdkIn } from '#electron/workspace/sdk/sdk-folders'
import { reject } from '../rejection'
import { edit } from './editing'
import type { Handlers } from './handler'

export const packageRoutes = {
  addPackage: ({ session, path, follow = true }, { services }) =>
    edit(services, session, (document, report) => {
      const { workspace, file, configuration } = document
      const operation = addPackageNamed(workspace, path, services.setup.cwd, file, report)
      const protocol = configuration.package.find(({ type }) => type === PACKAGE_TYPES.dataModel)?.category
      if (!operation) return undefined
      if (
        operation.category &&
        protocol &&
        operation.category !== protocol &&
        !isMultiProtocol(configuration)
      )
        reject('protocol-mismatch', { what: path, wanted: operation.category, found: protocol })
      const isFollowed = follow && operation.type === PACKAGE_TYPES.dataModel
      const following = isFollowed ? [{ op: 'followModel', deviceTypes: true } as const] : []
      const applied = document.apply([operation, ...following], report, () => undefined)
      // The user has picked it, which is more than a file naming it.
      const resolved = resolvePackagePath(operation, file, workspace.env)
      if (applied && 'file' in resolved && operation.type === PACKAGE_TYPES.templates)
        services.remembered.add('trusted', resolved.file)
      return applied
    }),

  sdks({ session }, { services: { sessions, remembered } }) {
    const protocols = protocolsOf(sessions.get(session).state.history.current)
    return remembered.all('sdk').filter((folder) => {
      const sdk = sdkIn(folder, protocols)
      return sdk && (sdk.protocol === undefined || protocols.length === 0 || protocols.includes(sdk.protocol))
    })
  },
  locateSdk: ({ session, folder: given }, { services }) =>
    edit(services, session, (document, report) => {
      const folder = services.resolve(given)
      const located = locateSdk(document, folder, report)
      if (!located) return undefined
      services.remembered.add('sdk', folder)
      services.remembered.add('pack', located.dataModel)
      // To pick an SDK is to pick its templates.
      for (const file of located.templates) services.remembered.add('trusted', file)
      return located.applied
    }),
} satisfies Partial<Handlers>
