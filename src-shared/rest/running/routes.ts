export const RUNNING_ROUTES = {
  runningDevice: ['GET', '/sessions/:session/run'],
  runDevice: ['PUT', '/sessions/:session/run'],
  stopDevice: ['DELETE', '/sessions/:session/run'],
  askDevice: ['POST', '/sessions/:session/run/requests'],
} as const
