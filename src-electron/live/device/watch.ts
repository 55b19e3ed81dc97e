// Follows a server's attributes and events, and holds a controller's writes to the file's ranges.
import type { ActionContext, Observable } from '@matter/main'
import { hasRemoteActor } from '@matter/main/protocol'
import { Status, StatusResponseError } from '@matter/main/types'
import { elementPath, type DeviceEvent } from '../messages'
import { valueProblem } from '../plan/values'
import type { RunningEndpoint } from './endpoints'
import { fromNative } from './native'
import type { Server } from './server'

type Observer = (value: unknown, before: unknown, context?: ActionContext) => void

export const eventsOf = ({ endpoint }: RunningEndpoint, { type }: Server) =>
  endpoint.eventsOf(type) as unknown as Record<string, Observable<unknown[]> | undefined>

/** Gives the function that attaches the observers. A factory reset needs that again, and none is attached twice. */
export function watcher(
  part: RunningEndpoint,
  server: Server,
  tell: (event: DeviceEvent) => void,
): () => void {
  const observers = new Map<string, Observer>()
  for (const { plan, model } of server.attributes) {
    const path = elementPath(part.plan.id, server.plan, plan)
    observers.set(`${model.propertyName}$Changed`, (native) => {
      tell({ event: 'changed', ...path, value: fromNative(model, plan.type, native) })
    })
    if (!plan.write) continue
    observers.set(`${model.propertyName}$Changing`, (native, _, context) => {
      if (!context || !hasRemoteActor(context) || context.command) return
      const problem = valueProblem(plan.type, fromNative(model, plan.type, native), plan.name)
      if (problem !== undefined) throw new StatusResponseError(problem, Status.ConstraintError)
    })
  }
  for (const { plan, model } of server.events) {
    const path = elementPath(part.plan.id, server.plan, plan)
    observers.set(model.propertyName, (native) => {
      tell({ event: 'fired', ...path, value: fromNative(model, plan.type, native) })
    })
  }
  return () => {
    for (const supervision of server.unchecked.splice(0)) supervision.validate = undefined
    const events = eventsOf(part, server)
    for (const [name, observer] of observers) events[name]?.on(observer as (...values: unknown[]) => void)
  }
}
