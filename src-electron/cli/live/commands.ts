import { command } from '../define-command'
import { RUN } from './usage'

export const LIVE_COMMANDS = { run: command(RUN, () => import('./run')) }
