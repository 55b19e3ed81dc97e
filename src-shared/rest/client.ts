import type { Diagnostic } from '../diagnostics/diagnostic'
import { isRecord } from '../util/collections'
import type { Input, Output } from './contract'
import { API_ROOT, hasBody, parametersOf, ROUTES, type RouteName } from './routes'

export interface ApiRequest {
  /** For a host that decides what it passes on. */
  readonly route: RouteName
  readonly input: Readonly<Record<string, unknown>>
  readonly method: string
  /** From the server's root, with the query. */
  readonly path: string
  readonly body?: string
}

export interface ApiResponse {
  readonly status: number
  readonly body: unknown
}

export type Send = (request: ApiRequest) => Promise<ApiResponse>

export type Client = { readonly [Name in RouteName]: (input: Input<Name>) => Promise<Output<Name>> }

/** The server said no. */
export class Rejection extends Error {
  readonly status: number
  /** Errors first. */
  readonly diagnostics: readonly Diagnostic[]

  constructor(status: number, diagnostics: readonly Diagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error')
    super(errors[0]?.message ?? `the server answered ${status}`)
    this.status = status
    this.diagnostics = [...errors, ...diagnostics.filter((it) => !errors.includes(it))]
  }

  has(code: string): boolean {
    return this.diagnostics.some((it) => it.code === code)
  }
}

export function requestFor(name: RouteName, input: Readonly<Record<string, unknown>>): ApiRequest {
  const [method, pattern] = ROUTES[name]
  const spelled = (value: unknown) => encodeURIComponent(String(value))
  const path = API_ROOT + pattern.replace(/:(\w+)/g, (_, key: string) => spelled(input[key]))
  const rest = Object.entries(input).filter(
    ([key, value]) => value !== undefined && !parametersOf(pattern).includes(key),
  )
  if (hasBody(method))
    return { route: name, input, method, path, body: JSON.stringify(Object.fromEntries(rest)) }
  const query = rest.map(([key, value]) => `${key}=${spelled(value)}`).join('&')
  return { route: name, input, method, path: query ? `${path}?${query}` : path }
}

export function createClient(send: Send): Client {
  const call = (name: RouteName) => async (input: Readonly<Record<string, unknown>>) => {
    const { status, body } = await send(requestFor(name, input))
    if (status < 400) return body
    throw new Rejection(
      status,
      isRecord(body) && Array.isArray(body.diagnostics) ? (body.diagnostics as Diagnostic[]) : [],
    )
  }
  return Object.fromEntries(
    (Object.keys(ROUTES) as RouteName[]).map((name) => [name, call(name)]),
  ) as unknown as Client
}
