// What a rule for dumps is given.
import type { Assessed } from '#shared/conformance/assess'
import { assessDumped, type DumpedElement } from '#shared/conformance/dumped'
import { titleOf } from '#shared/conformance/device-rules'
import type { DataModel } from '#shared/model/model'
import { clusterWithId, deviceTypeWithId } from '#shared/outline/by-identifier'
import { parentsOf, type Dump, type DumpedEndpoint, type DumpedServer } from '#shared/outline/dump'
import { nameOrId } from '#shared/outline/of-dump'
import type { Authority, SpecifiedCluster, SpecifiedDeviceType } from '#shared/specification/specification'

/** A dump, with the model that names its parts and the specification that it is held to. */
export interface OpenDump extends Pick<Authority, 'specification' | 'isExact'> {
  readonly dump: Dump
  readonly model: DataModel
}

export interface CheckedDump extends OpenDump {
  /** "Matter 1.6", where the specification is the device's own. */
  readonly version: string | undefined
  readonly parents: ReadonlyMap<number, number>
  readonly endpoints: readonly CheckedDumpedEndpoint[]
}

export interface CheckedDumpedEndpoint {
  readonly endpoint: DumpedEndpoint
  /** Those of its device types that the specification has. A stand-in has to have the same revision. */
  readonly specified: readonly SpecifiedDeviceType[]
  readonly servers: readonly CheckedServer[]
}

export interface CheckedServer {
  readonly endpoint: DumpedEndpoint
  readonly server: DumpedServer
  readonly specified: SpecifiedCluster | undefined
  readonly deviceTypes: readonly SpecifiedDeviceType[]
  readonly elements: readonly Assessed<DumpedElement>[]
}

export function checkedDump(open: OpenDump): CheckedDump {
  const { dump, specification, isExact } = open
  const counted = <Part extends { readonly revision: number }>(part: Part | undefined, revision?: number) =>
    isExact || part?.revision === revision ? part : undefined
  const endpoints = dump.endpoints.map((endpoint) => {
    const deviceTypes = endpoint.deviceTypes.flatMap(
      ({ code, revision }) => counted(specification?.deviceType(code), revision) ?? [],
    )
    const servers = endpoint.servers.map((server) => {
      const specified = counted(specification?.cluster(server.id), server.revision)
      return {
        endpoint,
        server,
        specified,
        deviceTypes,
        elements: specified ? assessDumped(server, specified, deviceTypes) : [],
      }
    })
    return { endpoint, specified: deviceTypes, servers }
  })
  const version = specification && isExact ? `Matter ${specification.version}` : undefined
  return { ...open, version, parents: parentsOf(dump), endpoints }
}

/** That of a stand-in too. */
export const versionOf = ({ specification }: OpenDump) => `Matter ${specification?.version}`

export const clusterName = ({ model, specification }: OpenDump, id: number) =>
  nameOrId(clusterWithId(model, id) ?? specification?.cluster(id), id)

export function deviceTypeName({ model, specification }: OpenDump, id: number): string {
  const known = deviceTypeWithId(model, id)
  return known ? titleOf(known) : nameOrId(specification?.deviceType(id), id)
}
