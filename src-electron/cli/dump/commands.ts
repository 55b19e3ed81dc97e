import { command } from '../define-command'
import { INSPECT, ONBOARDING } from './usage'

export const DUMP_COMMANDS = {
  inspect: command(INSPECT, () => import('./inspect')),
  onboarding: command(ONBOARDING, () => import('./onboarding')),
}
