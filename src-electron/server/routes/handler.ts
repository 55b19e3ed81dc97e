import type { Input, Output } from '#shared/rest/contract'
import type { RouteName } from '#shared/rest/routes'
import type { Services } from '../services'

export interface Context {
  readonly services: Services
  /** From the cookie. */
  readonly browser: string
  /** Ends the server, after this request has been answered. */
  readonly stop: () => void
}

export type Handlers = {
  readonly [Name in RouteName]: (input: Input<Name>, context: Context) => Output<Name> | Promise<Output<Name>>
}
