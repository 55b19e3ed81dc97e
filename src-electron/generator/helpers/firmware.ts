import { firmwareOf } from '../firmware/firmware'
import { block, immediate } from './define'

export const firmwareHelpers = [
  immediate(
    block(
      'firmware',
      "Renders its block with the configuration's IDs, types, endpoints, defaults, limits, command handlers and reporting settings, as names and literals for C.",
      (call) => call.block(call.child(firmwareOf(call.generation))),
    ),
  ),
]
