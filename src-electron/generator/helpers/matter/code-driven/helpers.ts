import { bridgedEndpoints } from './bridge'
import { codeDrivenCluster } from './cluster'
import { requireCurrent } from '../../arguments'
import { block, immediate, loop } from '../../define'

export const codeDrivenHelpers = [
  immediate(
    block(
      'code_driven_cluster',
      "Renders its block with the enclosing cluster's `attributes`, `commands`, `responses` and `events`, spelled for the Matter SDK's C++.",
      (call) => call.block(call.child(codeDrivenCluster(call, requireCurrent(call, 'cluster')))),
    ),
  ),
  immediate(
    loop(
      'bridged_endpoints',
      'The endpoints that a bridge makes dynamic, with their `deviceTypes` and `clusters`.',
      ({ generation }) => bridgedEndpoints(generation),
    ),
  ),
]
