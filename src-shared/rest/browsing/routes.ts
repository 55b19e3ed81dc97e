export const BROWSING_ROUTES = {
  deviceTypes: ['GET', '/sessions/:session/device-types'],
  clusters: ['GET', '/sessions/:session/endpoints/:endpoint/clusters'],
  cluster: ['GET', '/sessions/:session/endpoints/:endpoint/clusters/:cluster/:side'],
  search: ['GET', '/sessions/:session/search'],
  preview: ['GET', '/sessions/:session/preview'],
} as const
