import type { DataModel } from '../model/model'
import { hex } from '../values/numbers'
import { storedTypeName } from '../values/shape'
import { attributeWithId, clusterWithId, commandWithId, deviceTypeWithId } from './by-identifier'
import { parentsOf, readingText, type Dump, type DumpedServer } from './dump'
import type { ClusterOutline, Named, Outline } from './outline'

/** What the model lacks goes by its ID. */
export const nameOrId = (known: { readonly name: string } | undefined, id: number) =>
  known?.name ?? hex(id, id > 0xffff ? 8 : 4)

const named = (known: { readonly name: string } | undefined, code: number): Named => ({
  name: nameOrId(known, code),
  code,
  mfgCode: null,
})

function serverOutline(model: DataModel, server: DumpedServer): ClusterOutline {
  const cluster = clusterWithId(model, server.id)
  const commands = (ids: readonly number[] = [], source: string, direction: 'incoming' | 'outgoing') =>
    ids.map((id) => ({ direction, ...named(commandWithId(cluster, source, id), id) }))
  return {
    side: 'server',
    ...named(cluster, server.id),
    attributes: server.attributes.map((id) => {
      const [attribute, reading] = [attributeWithId(model, cluster, id), server.values.get(id)]
      return {
        type: attribute ? storedTypeName(attribute) : '',
        storage: null,
        default: '',
        value: reading === undefined ? undefined : readingText(reading),
        ...named(attribute, id),
      }
    }),
    commands: [
      ...commands(server.accepted, 'client', 'incoming'),
      ...commands(server.generated, 'server', 'outgoing'),
    ],
    events: [],
  }
}

/** A dump has only IDs, so the model supplies the names. */
export function outlineOfDump(dump: Dump, model: DataModel): Outline {
  const parents = parentsOf(dump)
  return {
    format: 'dump',
    endpoints: dump.endpoints.map(({ id, deviceTypes, servers, clients }) => ({
      endpoint: id,
      parent: parents.get(id) ?? null,
      deviceTypes: deviceTypes.map(({ code, revision }) => ({
        version: revision,
        ...named(deviceTypeWithId(model, code), code),
      })),
      clusters: [
        ...servers.map((it) => serverOutline(model, it)),
        ...clients.map((it) => ({
          side: 'client',
          attributes: [],
          commands: [],
          events: [],
          ...named(clusterWithId(model, it), it),
        })),
      ],
    })),
    details: () => new Map(),
  }
}
