import { firmwareOf } from '../firmware/firmware'
import { block, immediate } from './define'

export const firmwareHelpers = [
  immediate(
    block(
      'firmware',
      'Renders its block with the IDs, types, endpoints, defaults, limits, handlers and reporting of the configuration, spelled for C.',
      (call) => call.block(call.child(firmwareOf(call.generation))),
    ),
  ),
]
