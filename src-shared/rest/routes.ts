// Each route's method and path. The client needs no more at run time; `contract.ts` adds the schemas.
import { BROWSING_ROUTES } from './browsing/routes'
import { DESIGNING_ROUTES } from './designing/routes'
import { REVIEWING_ROUTES } from './reviewing/routes'
import { RUNNING_ROUTES } from './running/routes'

const SESSION = '/sessions/:session'

export const ROUTES = {
  describe: ['GET', '/openapi.json'],
  status: ['GET', '/server'],
  stop: ['DELETE', '/server'],
  start: ['GET', '/start'],
  forgetRecent: ['DELETE', '/recent'],
  listFolder: ['GET', '/folders'],
  packDeviceTypes: ['GET', '/device-types'],
  settings: ['GET', '/settings'],
  changeSettings: ['PATCH', '/settings'],
  trust: ['PUT', '/trusted-templates'],
  distrust: ['DELETE', '/trusted-templates'],
  sessions: ['GET', '/sessions'],
  open: ['POST', '/sessions'],
  session: ['GET', SESSION],
  unvalidatedSession: ['GET', `${SESSION}/unvalidated`],
  keepRecovered: ['PATCH', SESSION],
  close: ['DELETE', SESSION],
  apply: ['POST', `${SESSION}/operations`],
  applyForPatches: ['POST', `${SESSION}/edits`],
  fix: ['POST', `${SESSION}/fixes`],
  addPackage: ['POST', `${SESSION}/packages`],
  showProtocol: ['PUT', `${SESSION}/protocol`],
  moveInHistory: ['PUT', `${SESSION}/history`],
  save: ['PUT', `${SESSION}/file`],
  text: ['GET', `${SESSION}/text`],
  setText: ['PUT', `${SESSION}/text`],
  findings: ['GET', `${SESSION}/findings`],
  revert: ['DELETE', `${SESSION}/changes`],
  generate: ['POST', `${SESSION}/generations`],
  exportPics: ['POST', `${SESSION}/pics`],
  ...DESIGNING_ROUTES,
  ...BROWSING_ROUTES,
  ...REVIEWING_ROUTES,
  ...RUNNING_ROUTES,
} as const

export type RouteName = keyof typeof ROUTES

export const API_ROOT = '/api'

/** A WebSocket. Browsers cannot give one a header, so it takes the token as its second subprotocol. */
export const EVENTS_PATH = `${API_ROOT}/events`
export const EVENTS_PROTOCOL = 'zapline'

export type SessionEvent =
  | { readonly type: 'changed'; readonly revision: number }
  | { readonly type: 'closed' }
  /** The running device has something new to show. */
  | { readonly type: 'device' }
  | { readonly type: 'progress'; readonly done: number; readonly total: number; readonly file: string }

export function parametersOf(path: string): string[] {
  return [...path.matchAll(/:(\w+)/g)].map(([, name = '']) => name)
}

/** Input that is not in the path goes in the body for these, and in the query for the others. */
export function hasBody(method: string): boolean {
  return method !== 'GET' && method !== 'DELETE'
}
