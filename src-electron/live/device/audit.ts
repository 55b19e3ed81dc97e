// Compares the node as it has been built with the plan, so that no difference goes untold, whatever its cause.
import type { ServerNode } from '@matter/main'
import { EncodedBitmap, FeatureMap, Matter, type DecodedBitmap } from '@matter/main/model'
import { FEATURE_MAP } from '#shared/model/lookup'
import { isSameJson } from '#shared/util/json-diff'
import { hex } from '#shared/values/numbers'
import { unrepresented, type Unrepresented } from '../plan/plan'
import { textOfValue } from '../plan/values'
import type { RunningEndpoint } from './endpoints'
import { fromNative } from './native'
import type { Server } from './server'

export const stateOf = ({ endpoint }: RunningEndpoint, { type }: Server) =>
  endpoint.stateOf(type) as Readonly<Record<string, unknown>>

/** `isFresh` says that no value has come from storage. */
export function audit(node: ServerNode, part: RunningEndpoint, isFresh: boolean): Unrepresented[] {
  const { id: endpoint, servers, deviceTypes } = part.plan
  const served = [...(node.protocol[endpoint] ?? [])].map(({ type }) => type)
  const left = served
    .filter(({ id }) => !servers.some((it) => it.id === id))
    .map((cluster) => unrepresented('cluster', [endpoint, cluster], 'the file lacks it, and a device cannot'))
  if (deviceTypes.length === 0)
    left.push(unrepresented('endpoint', [endpoint], 'it has no device type, and is given one'))

  for (const server of part.servers) {
    const [{ plan }, state] = [server, stateOf(part, server)]
    const cluster = served.find(({ id }) => id === plan.id)
    for (const kind of ['attribute', 'command', 'event'] as const)
      for (const element of plan[`${kind}s`])
        if (!cluster?.[`${kind}s`][element.id])
          left.push(unrepresented(kind, [endpoint, plan, element], 'matter.js does not serve it'))

    for (const { plan: attribute, model } of server.attributes) {
      if (attribute.default === undefined || (!isFresh && attribute.storage !== 'RAM')) continue
      const value = fromNative(model, attribute.type, state[model.propertyName])
      if (!isSameJson(value, attribute.default))
        left.push(
          unrepresented(
            'default',
            [endpoint, plan, attribute],
            `the device starts with ${textOfValue(attribute.type, value)}`,
          ),
        )
    }

    if (plan.featureMap === null && Matter.clusters(plan.id)?.features.length) {
      const map = EncodedBitmap(server.type.schema.featureMap, state.featureMap as DecodedBitmap)
      const reason = `the file leaves it to code, so it is ${hex(map)}, from the elements that are enabled`
      left.push(
        unrepresented('default', [endpoint, plan, { id: FEATURE_MAP, name: FeatureMap.name }], reason),
      )
    }
  }
  return left
}
