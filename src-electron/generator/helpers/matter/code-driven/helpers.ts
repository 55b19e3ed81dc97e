import { bridgedEndpoints } from './bridge'
import { codeDrivenCluster } from './cluster'
import { requireCurrent } from '#electron/generator/helpers/arguments'
import { block, immediate, loop } from '#electron/generator/helpers/define'

export const codeDrivenHelpers = [
  immediate(
    block(
      'code_driven_cluster',
      "Renders its block with the current cluster's `attributes`, `commands`, `responses` and `events`, named as in the Matter SDK's C++. Must be inside a loop such as `zcl_clusters` or `all_user_clusters`.",
      (call) => call.block(call.child(codeDrivenCluster(call, requireCurrent(call, 'cluster')))),
    ),
  ),
  immediate(
    loop(
      'bridged_endpoints',
      'Loops over the endpoints that a Matter bridge adds as dynamic endpoints, each with its `id`, `deviceTypes` and `clusters`. They are those in the project setting `bridgeEndpoints`, or else the Bridged Nodes and their descendants, or else all but endpoint 0 and the Aggregators.',
      ({ generation }) => bridgedEndpoints(generation),
    ),
  ),
]
