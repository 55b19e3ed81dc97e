// One server cluster of the file as a behavior of matter.js: what it starts with, what it stores, and how it answers.
import { ClusterBehavior, MaybePromise, Supervision, type Behavior } from '@matter/main'
import {
  Conformance,
  Metatype,
  SelectDefaultValue,
  type AttributeModel,
  type ClusterModel,
  type CommandModel,
  type EventModel,
  type ValueModel,
} from '@matter/main/model'
import { ClusterType, Status, StatusResponseError } from '@matter/main/types'
import type {
  AttributePlan,
  CommandPlan,
  EventPlan,
  Identified,
  ServerPlan,
  PlannedValue,
} from '../plan/plan'
import { emptyValue, inFabric, valueProblem } from '../plan/values'
import { isFromPlan } from './elements'
import { fromNative, toNative } from './native'
import { schemaOf } from './schema'

type State = Record<string, unknown>

/** An element of the plan, and what stands for it in matter.js. */
export interface ServedElement<Plan, Model> {
  readonly plan: Plan
  readonly model: Model
}

export interface Server {
  readonly plan: ServerPlan
  readonly type: ClusterBehavior.Type
  /** What it starts with. */
  readonly state: State
  /** Firmware starts with any default, so matter.js checks no attribute until all are initialised. */
  readonly unchecked: Supervision[]
  readonly attributes: readonly ServedElement<AttributePlan, AttributeModel>[]
  readonly commands: readonly ServedElement<CommandPlan, CommandModel>[]
  readonly events: readonly ServedElement<EventPlan, EventModel>[]
}

export interface Base {
  readonly type: ClusterBehavior.Type
  readonly state: object
}

/**
 * With a base, its implementation serves what it knows, and the file's other elements are added. Any element without an
 * implementation only holds its value, or answers with an empty response.
 */
export function buildServer(plan: ServerPlan, base?: Base): Server {
  const schema = schemaOf(plan, base?.type.schema)
  const cluster = ClusterType(schema) as ClusterType
  const generated = (base?.type ?? ClusterBehavior).for(cluster, schema) as ClusterBehavior.Type
  const { conformant } = generated.schema
  const attributes = paired(plan.attributes, conformant.attributes)
  const commands = paired(
    plan.commands,
    conformant.commands.filter((it) => it.isRequest),
  )
  const state = {
    ...(base && hiddenState(generated.schema, base.type.schema, base.type)),
    ...base?.state,
    ...startingState(attributes),
    // Only the value is the file's. An implementation counts on the revision in its model.
    clusterRevision: plan.revision,
  }
  const unchecked: Supervision[] = []
  const type = withAnswers(withStorage(generated, attributes, unchecked), commands)
  return {
    plan,
    type,
    state,
    unchecked,
    attributes,
    commands,
    events: paired(plan.events, conformant.events),
  }
}

function paired<Plan extends Identified, Model extends ValueModel>(
  plans: readonly Plan[],
  models: Iterable<Model>,
) {
  const byId = new Map([...models].map((model) => [model.id, model]))
  return plans.flatMap((plan): ServedElement<Plan, Model>[] => {
    const model = byId.get(plan.id)
    return model ? [{ plan, model }] : []
  })
}

/** An implementation counts on its mandatory attributes, also where the file leaves one out. */
function hiddenState(schema: ClusterModel, standard: ClusterModel, type: ClusterBehavior.Type): State {
  const defaults = type.defaults as State
  const hidden = standard.attributes.filter(
    (it) =>
      schema.attributes(it.name)?.isDeprecated === true &&
      it.effectiveConformance.applicabilityFor(schema) === Conformance.Applicability.Mandatory,
  )
  return Object.fromEntries(
    hidden.map((it) => [
      it.propertyName,
      defaults[it.propertyName] ??
        SelectDefaultValue(standard.scope, it) ??
        toNative(it, undefined, undefined),
    ]),
  )
}

/** Firmware starts with zero where a stored number has no default. Anything else is left to the implementation. */
function startingValue({ type, storage, default: given }: AttributePlan): PlannedValue | undefined {
  if (given !== undefined || storage === 'External') return given
  const zero =
    type.kind === 'boolean' ? false : type.kind === 'integer' || type.kind === 'float' ? 0 : undefined
  return zero === undefined || valueProblem(type, zero, '') !== undefined ? undefined : zero
}

function startingState(attributes: Server['attributes']): State {
  return Object.fromEntries(
    attributes.flatMap(({ plan, model }) => {
      const given = startingValue(plan)
      const value = given === undefined && isFromPlan(model) ? emptyValue(plan.type) : given
      // matter.js's own default for a struct lacks the fields.
      const isLeft = value === undefined && model.effectiveMetatype !== Metatype.object
      return isLeft ? [] : [[model.propertyName, toNative(model, plan.type, value)]]
    }),
  )
}

function withStorage(
  type: ClusterBehavior.Type,
  attributes: Server['attributes'],
  unchecked: Supervision[],
): ClusterBehavior.Type {
  const Base = type as unknown as typeof ClusterBehavior
  class Stored extends Base {
    /** matter.js stores whatever can be written. A value in RAM is dropped here, and one that an edit has outdated. */
    static override migrate(stored: State) {
      super.migrate(stored)
      for (const { plan, model } of attributes) {
        const name = model.propertyName
        if (name in stored && (plan.storage === 'RAM' || !fits(plan, model, stored[name])))
          Reflect.deleteProperty(stored, name)
      }
    }

    override initialize(options?: object) {
      // A setting made through the endpoint's view outlasts this transaction.
      const [state, shared] = [this.state as State, this.endpoint.stateOf(this.type) as State]
      for (const { model } of attributes)
        unchecked.push(Object.assign(Supervision(shared, model.propertyName), { validate: false }))
      return MaybePromise.then(super.initialize(options), () => {
        for (const { plan, model } of attributes)
          if (state[model.propertyName] === undefined)
            state[model.propertyName] = toNative(
              model,
              plan.type,
              startingValue(plan) ?? emptyValue(plan.type),
            )
      })
    }
  }
  return Stored
}

function fits({ type }: AttributePlan, model: AttributeModel, native: unknown): boolean {
  try {
    return valueProblem(type, fromNative(model, type, native), '') === undefined
  } catch {
    return false
  }
}

/** Gives each command without an implementation one that checks its arguments and answers with the least that is valid. */
function withAnswers(type: ClusterBehavior.Type, commands: Server['commands']): ClusterBehavior.Type {
  const methods = (type as unknown as { prototype: State }).prototype
  for (const { plan, model } of commands) {
    if (methods[model.propertyName] !== (ClusterBehavior as typeof Behavior).unimplemented) continue
    const { responseModel } = model
    methods[model.propertyName] = function (this: Behavior, request: unknown) {
      const problem = valueProblem(plan.request, fromNative(model, plan.request, request), plan.name)
      if (problem !== undefined) throw new StatusResponseError(problem, Status.ConstraintError)
      const response = plan.response?.type
      const fabricIndex = ('fabric' in this.context && this.context.fabric) || 1
      const value = response && inFabric(response, emptyValue(response), fabricIndex)
      return responseModel && toNative(responseModel, response, value)
    }
  }
  return type
}
