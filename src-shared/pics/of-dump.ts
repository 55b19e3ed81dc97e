// Describes the device that a dump was read from. Its events are in doubt, since no attribute lists them.
import { evaluate } from '../conformance/evaluate'
import { factsOfDumped } from '../conformance/dumped'
import { featureBitsOf, type Dump, type DumpedServer } from '../outline/dump'
import { isStandardClusterId, isStandardElementId } from '../specification/identifiers'
import type { Specification } from '../specification/specification'
import type { EndpointDescription, ServerDescription } from './device'

export function describeDump({ endpoints }: Dump, specification: Specification): EndpointDescription[] {
  return endpoints.map(({ id, deviceTypes, servers, clients }) => ({
    endpoint: id,
    deviceTypes: deviceTypes.map(({ code }) => code),
    servers: servers
      .filter((it) => isStandardClusterId(it.id))
      .map((it) => describeServer(it, specification)),
    clients: clients.filter(isStandardClusterId),
  }))
}

const standard = (ids: readonly number[] = []) => new Set(ids.filter(isStandardElementId))

function describeServer(server: DumpedServer, specification: Specification): ServerDescription {
  const specified = specification.cluster(server.id)
  const facts = specified && factsOfDumped(server, specified)
  const requiredEvents = (specified?.events ?? []).filter(
    ({ conformance }) => conformance && facts && evaluate(conformance, facts).status === 'mandatory',
  )
  const { featureMap: feature, attributeList: attribute, accepted, generated } = server
  const lists = { feature, attribute, accepted, generated }
  return {
    cluster: server.id,
    has: {
      feature: new Set(featureBitsOf(server)),
      attribute: standard(attribute ?? server.attributes),
      accepted: standard(accepted),
      generated: standard(generated),
      event: new Set(requiredEvents.map(({ code }) => code)),
    },
    doubtAbout: (kind) => (kind === 'event' ? 'event' : lists[kind] === undefined ? 'unread' : undefined),
  }
}
