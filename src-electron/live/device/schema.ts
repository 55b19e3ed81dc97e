// A server cluster in matter.js's model, with exactly the file's elements.
import { AttributeModel, ClusterModel, FeatureMap, FieldModel, type ValueModel } from '@matter/main/model'
import type { AttributePlan, Identified, ServerPlan } from '../plan/plan'
import { attributeAccess, attributeModel, commandAccess, commandModels, eventModel } from './elements'
import { bitsOf, featureMapOf } from './features'

/** `standard` is the model that an implementation goes by. Without one, all comes from the plan. */
export function schemaOf(plan: ServerPlan, standard: ClusterModel | undefined): ClusterModel {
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
    // Optional, since an implementation may clear it as it starts. It is then filled again.
    conformance: 'O',
    operationalIsSupported: true,
    default: model.default,
    access: attributeAccess(attribute),
    quality: attribute.storage === 'NVM' ? 'N !F' : '!F',
    ...(attribute.write ? {} : { constraint: 'none' }),
  }
}
