import { randomUUID } from 'node:crypto'
import type { ErrorRequestHandler, Express, Request, RequestHandler, Response, Router } from 'express'
import { diagnose } from '#shared/diagnostics/report'
import { LIMITS } from '#shared/limits'
import { Rejection } from '#shared/rest/client'
import { API_ROOT, ROUTES, type RouteName } from '#shared/rest/routes'
import { groupBy, isRecord } from '#shared/util/collections'
import { messageOf } from '#shared/util/words'
import { isTooDeep, TOO_DEEP } from '../files/nesting'
import { installedPath } from '../installation'
import { libraries } from '../libraries'
import { checkSender, checkToken, SECURITY_HEADERS, type Guarded } from './guards'
import { inputOf } from './input'
import { reject } from './rejection'
import { applicationRoutes } from './routes/application'
import { browsingRoutes } from './routes/browsing'
import { certifyingRoutes } from './routes/certifying'
import { designingRoutes } from './routes/designing'
import { editingRoutes } from './routes/editing'
import { generatingRoutes } from './routes/generating'
import type { Context, Handlers } from './routes/handler'
import { ignoringRoutes } from './routes/ignoring'
import { packageRoutes } from './routes/packages'
import { reviewingRoutes } from './routes/reviewing'
import { runningRoutes } from './routes/running'
import type { Services } from './services'
import { redeemTickets } from './tickets'

const HANDLERS: Handlers = {
  ...applicationRoutes,
  ...editingRoutes,
  ...packageRoutes,
  ...reviewingRoutes,
  ...ignoringRoutes,
  ...browsingRoutes,
  ...designingRoutes,
  ...generatingRoutes,
  ...certifyingRoutes,
  ...runningRoutes,
}
const COOKIE = 'zapline-browser'
const YEAR = 365 * 24 * 60 * 60 * 1000

export interface AppOptions extends Guarded {
  readonly services: Services
  readonly onActivity: () => void
  readonly onFault: (error: unknown) => void
  readonly stop: () => void
}

export function createApp(options: AppOptions): Express {
  const express = libraries.express()
  const app = express().disable('x-powered-by').disable('etag')
  app.use((request, response, next) => {
    options.services.traffic.note(request, response)
    next()
  })
  app.use(guardSender(options))
  app.use(
    API_ROOT,
    guardToken(options),
    express.json({ limit: LIMITS.requestMegabytes * 2 ** 20 }),
    routes(options),
  )
  app.get('/', redeemTickets(options.token))
  // The interface itself holds no secret, and has to load before it can show its token.
  app.use(express.static(installedPath('dist', 'ui')))
  app.use(({ method, path }) => reject('unknown-route', { method, path }))
  return app.use(answerError(options))
}

function guardSender(options: AppOptions): RequestHandler {
  return (request, response, next) => {
    response.set(SECURITY_HEADERS)
    checkSender(request, options)
    const { origin } = request.headers
    if (options.allowsCors && origin !== undefined) {
      response.vary('Origin').set({
        'Access-Control-Allow-Origin': origin,
        'Access-Control-Allow-Headers': 'Authorization, Content-Type',
        'Access-Control-Allow-Methods': 'GET, PUT, POST, PATCH, DELETE',
      })
    }
    if (options.allowsCors && request.method === 'OPTIONS') response.sendStatus(204)
    else next()
  }
}

function guardToken(options: AppOptions): RequestHandler {
  return (request, response, next) => {
    response.set('Cache-Control', 'no-store')
    checkToken(/^Bearer (.+)/.exec(request.headers.authorization ?? '')?.[1], options)
    options.onActivity()
    next()
  }
}

/** A cookie goes to every port of its host, so it only tells browsers apart, and proves nothing. */
function browserOf(request: Request, response: Response): string {
  const known = new RegExp(`(?:^|; )${COOKIE}=([\\da-f-]{36})`).exec(request.headers.cookie ?? '')?.[1]
  if (known !== undefined) return known
  const browser = randomUUID()
  response.cookie(COOKIE, browser, { httpOnly: true, sameSite: 'strict', maxAge: YEAR })
  return browser
}

function routes({ services, stop }: AppOptions): Router {
  const router = libraries.express().Router()
  for (const [path, names] of groupBy(Object.keys(ROUTES) as RouteName[], (name) => ROUTES[name][1])) {
    router.all(path, async (request, response) => {
      const { method } = request
      const name = names.find((it) => ROUTES[it][0] === (method === 'HEAD' ? 'GET' : method))
      if (!name) {
        response.set('Allow', names.map((it) => ROUTES[it][0]).join(', '))
        reject('unknown-route', { method, path: request.originalUrl }, { status: 405 })
      }
      if (isTooDeep(request.body)) reject('over-limit', TOO_DEEP, { status: 400 })
      const handle = HANDLERS[name] as (input: unknown, context: Context) => unknown
      const context = {
        services,
        browser: browserOf(request, response),
        stop: () => response.once('close', stop),
      }
      response.json(await handle(inputOf(name, request), context))
    })
  }
  return router
}

function answerError({ onFault }: AppOptions): ErrorRequestHandler {
  return (error: unknown, _, response, next) => {
    if (response.headersSent) next(error)
    else if (error instanceof Rejection)
      response.status(error.status).json({ diagnostics: error.diagnostics })
    else {
      // Express's own parsers give their errors a status.
      const status = isRecord(error) && Number(error.status) < 500 ? Number(error.status) : 500
      if (status === 500) onFault(error)
      const diagnostic =
        status === 413
          ? diagnose('over-limit', undefined, {
              what: 'the size of this request',
              limit: `${LIMITS.requestMegabytes} MB`,
            })
          : diagnose(status === 500 ? 'server-fault' : 'bad-request', undefined, {
              problem: messageOf(error),
            })
      response.status(status).json({ diagnostics: [diagnostic] })
    }
  }
}
