import * as v from 'valibot'
import { nothing, route, session, whole } from '../route'
import { flag, text } from '../shapes'
import { runView } from './views'

export const RUNNING_CONTRACT = {
  runningDevice: route(
    'The running Matter device: its pairing codes, the values on one endpoint, and its log',
    { ...session, endpoint: v.optional(whole) },
    runView,
  ),
  runDevice: route(
    'Start the device, with the unsaved work, and do not wait. `reset` forgets its pairings and stored attributes',
    { ...session, reset: v.optional(flag) },
    nothing,
  ),
  stopDevice: route('Stop the device. It keeps its pairings', session, nothing),
  askDevice: route(
    "Set an attribute, fire an event, or send a client's command to what is bound. Each part is a name or an ID",
    {
      ...session,
      action: v.picklist(['set', 'fire', 'send']),
      endpoint: whole,
      cluster: text,
      element: text,
      value: v.optional(text),
    },
    nothing,
  ),
}
