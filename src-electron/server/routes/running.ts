import type { Handlers } from './handler'

export const runningRoutes = {} satisfies Partial<Handlers>
