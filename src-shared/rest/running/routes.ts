export const RUNNING_ROUTES = {} as const
