// One server cluster of the file as a behavior of matter.js, with exactly the file's elements.
import { ClusterBehavior, MaybePromise, Supervision, type Behavior } from '@matter/main'
import {
  AttributeModel,
  ClusterModel,
  ClusterRevision,
  CommandModel,
  Conformance,
  EventModel,
  FeatureMap,
  FieldModel,
  Metatype,
  SelectDefaultValue,
  type ValueModel,
} from '@matter/main/model'
import { ClusterType, Status, StatusResponseError } from '@matter/main/types'
import type { AttributePlan, CommandPlan, Identified, ServerPlan, Value } from '../plan/plan'
import { emptyValue, valueProblem } from '../plan/values'
import { attributeAccess, attributeModel, commandAccess, commandModels, eventModel } from './elements'
import { bitsOf, featureMapOf } from './features'
import { fromNative, toNative } from './native'

type State = Record<string, unknown>

/** An element of the plan, and what stands for it in matter.js. */
export interface Member<Plan, Model> {
  readonly plan: Plan
  readonly model: Model
}

export interface Server {
  readonly plan: ServerPlan
  readonly type: ClusterBehavior.Type
  /** What it starts with. */
  readonly state: State
  /** Firmware starts with any default, so matter.js checks no attribute until the device is online. */
  readonly unchecked: Supervision[]
  readonly attributes: readonly Member<AttributePlan, AttributeModel>[]
  readonly commands: readonly Member<CommandPlan, CommandModel>[]
  readonly events: readonly Member<ServerPlan['events'][number], EventModel>[]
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
  return plans.flatMap((plan): Member<Plan, Model>[] => {
    const model = byId.get(plan.id)
    return model ? [{ plan, model }] : []
  })
}

function schemaOf(plan: ServerPlan, standard: ClusterModel | undefined): ClusterModel {
  const isCurrent = (model: ValueModel) => !model.isDeprecated && !model.isDisallowed && !model.isObsolete
  const known = {
    attributes: standard?.attributes.filter((it) => !AttributeModel.isGlobal(it) && isCurrent(it)) ?? [],
    commands: standard?.commands.filter((it) => it.isRequest && isCurrent(it)) ?? [],
    events: standard?.events.filter(isCurrent) ?? [],
  }
  const others = <Plan extends Identified>(plans: readonly Plan[], models: readonly ValueModel[]) =>
    plans.filter(({ id }) => !models.some((it) => it.id === id))
  // A deprecated element is kept off the wire, while the implementation can still use it.
  const HIDDEN = { conformance: 'D' }
  const responses = known.commands.flatMap((it) => it.responseModel ?? [])

  const bits = bitsOf(featureMapOf(plan))
  const features = [
    ...(standard?.features.map((it) =>
      it.extend({ conformance: 'O', constraint: it.constraint, title: it.title }),
    ) ?? []),
    ...bits
      .filter((bit) => !standard?.features.some(({ constraint }) => constraint.value === bit))
      .map(
        (bit) => new FieldModel({ name: `BIT${bit}`, title: `Bit${bit}`, constraint: bit, conformance: 'O' }),
      ),
  ]
  const children = [
    new AttributeModel({
      id: ClusterRevision.id,
      name: 'ClusterRevision',
      type: 'ClusterRevision',
      default: plan.revision,
      constraint: 'none',
    }),
    new AttributeModel({ id: FeatureMap.id, name: 'FeatureMap', type: 'FeatureMap' }, ...features),
    ...known.attributes.map((model) => {
      const attribute = plan.attributes.find(({ id }) => id === model.id)
      return model.extend(attribute ? attributeChanges(attribute, model) : HIDDEN)
    }),
    ...known.commands.map((model) => {
      const command = plan.commands.find(({ id }) => id === model.id)
      const { direction, response } = model
      return model.extend({
        direction,
        response,
        ...(command ? { conformance: 'M', access: commandAccess(command) } : HIDDEN),
      })
    }),
    ...[...new Set(responses)].map((model) => model.extend({ direction: model.direction, conformance: 'M' })),
    ...known.events.map((model) =>
      model.extend({
        priority: model.priority,
        ...(plan.events.some(({ id }) => id === model.id) ? { conformance: 'M' } : HIDDEN),
      }),
    ),
    ...others(plan.attributes, known.attributes).map(attributeModel),
    ...commandModels(others(plan.commands, known.commands)),
    ...others(plan.events, known.events).map(eventModel),
  ]
  const schema =
    standard?.extend({}, ...children) ??
    new ClusterModel({ id: plan.id, name: `Cluster${plan.id}` }, ...children)
  schema.supportedFeatures = features
    .filter((it) => bits.includes(Number(it.constraint.value)))
    .map(({ name }) => name)
  return schema
}

/** What no controller can write is held only to the file's range, and is not fixed, so that a person can set it. */
function attributeChanges(attribute: AttributePlan, model: AttributeModel) {
  return {
    conformance: 'M',
    default: model.default,
    access: attributeAccess(attribute),
    quality: attribute.storage === 'NVM' ? 'N !F' : '!F',
    ...(attribute.write ? {} : { constraint: 'none' }),
  }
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
function startingValue({ type, storage, default: given }: AttributePlan): Value | undefined {
  if (given !== undefined || storage === 'External') return given
  const zero =
    type.kind === 'boolean' ? false : type.kind === 'integer' || type.kind === 'float' ? 0 : undefined
  return zero === undefined || valueProblem(type, zero, '') !== undefined ? undefined : zero
}

function startingState(attributes: Server['attributes']): State {
  return Object.fromEntries(
    attributes.flatMap(({ plan, model }) => {
      const given = startingValue(plan)
      const value = given === undefined && model.operationalBase === undefined ? emptyValue(plan.type) : given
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
            state[model.propertyName] = toNative(model, plan.type, emptyValue(plan.type))
      })
    }
  }
  return Stored as unknown as ClusterBehavior.Type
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
    methods[model.propertyName] = (request: unknown) => {
      const problem = valueProblem(plan.request, fromNative(model, plan.request, request), plan.name)
      if (problem !== undefined) throw new StatusResponseError(problem, Status.ConstraintError)
      const response = plan.response?.type
      return responseModel && toNative(responseModel, response, response && emptyValue(response))
    }
  }
  return type
}
