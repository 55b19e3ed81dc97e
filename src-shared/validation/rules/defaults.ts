// Rules about the values that attributes start with.
import { catalogue } from '#shared/diagnostics/catalogue/index'
import { error, note, warning } from '#shared/diagnostics/diagnostic'
import { CLUSTER_REVISION, declaredDefault, FEATURE_MAP } from '#shared/model/lookup'
import { nextDefault, startingEntry } from '#shared/operations/starting-values'
import { isStandardElement } from '#shared/specification/lookup'
import { listOf } from '#shared/util/words'
import { defaultProblem, parseDefault, startsAlike } from '#shared/values/defaults'
import { parseValue } from '#shared/values/parse-value'
import {
  fullNameOf,
  pathTo,
  settingTo,
  spelled,
  type CheckedAttribute,
  type CheckedCluster,
} from '../checked'
import { defineRule, offered, type Details } from '../rule'

const isRead = ({ owner, attribute }: CheckedAttribute) => owner.defaults.decided.defaultOf(attribute)

/** A default that a person chose, and that no code is expected to replace. */
const isMeant = ({ owner, attribute, setting }: CheckedAttribute) =>
  Boolean(setting.defaultValue) && owner.defaults.isLasting(attribute)

function resetting(checked: CheckedAttribute, value: string | null | undefined): Details {
  const isNew = value !== undefined && value !== checked.setting.defaultValue
  return {
    at: pathTo(checked, 'defaultValue'),
    fix: isNew ? offered(...settingTo(checked, value)) : undefined,
  }
}

/** By its type and, where the specification does not have the attribute, by the XML's limits. */
function problemOf(checked: CheckedAttribute): { problem: string; isCertain: boolean } | undefined {
  const { owner, attribute, setting } = checked
  const { defaultValue: stored, storage } = setting
  if (storage === 'External' && !isRead(checked)) return undefined
  const value = stored === null ? undefined : parseValue(attribute, stored)
  const isSpecified = owner.defaults.isSpecified(attribute)
  const problem = defaultProblem(
    isSpecified && value?.kind === 'integer' ? { ...attribute, min: null, max: null } : attribute,
    stored,
  )
  if (!problem || (value?.kind !== 'invalid' && !isRead(checked))) return undefined
  // Where the XML's own default breaks its limits, either may be the mistake. The XML gets that warning.
  const declared = attribute.defaultValue === null ? null : declaredDefault(owner.cluster, attribute)
  if (stored !== null && declared !== null && startsAlike(attribute, stored, declared)) return undefined
  return {
    problem,
    isCertain:
      !owner.specified || !isStandardElement(attribute) || value?.kind === 'invalid' || isMeant(checked),
  }
}

const invalidDefault = defineRule({
  code: 'invalid-default',
  summary: 'A default is not a value that the attribute can have',
  messages: {
    default: catalogue['invalid-default'],
    passing: warning(
      'the default of {attribute} {problem}',
      'that is what a controller reads until the application sets a value',
    ),
  },
  explanation:
    "It breaks the type, the length, the enum, nullability or the range. The range is the specification's where that has the attribute, and else the XML's. " +
    'It is a warning for a reading or a state, which the application soon replaces, and for a default that is unset.',
  section: 'attributes',
  check: {
    attribute(checked, report) {
      const { owner, attribute } = checked
      const found = problemOf(checked)
      const breach = found ? undefined : owner.defaults.breachOf(attribute)
      if (found) {
        const { defaultValue } = startingEntry(owner.model, owner.cluster, attribute, owner.entry)
        const fields = { attribute: fullNameOf(checked), problem: found.problem }
        report(found.isCertain ? 'default' : 'passing', fields, resetting(checked, defaultValue))
      } else if (breach?.source === 'specification' && breach.others.length === 0) {
        const problem = `is ${breach.value}, and the specification's ${breach.end === 'min' ? 'minimum' : 'maximum'} is ${breach.limit}`
        const details = resetting(checked, nextDefault(owner.defaults, attribute))
        report(isMeant(checked) ? 'default' : 'passing', { attribute: fullNameOf(checked), problem }, details)
      }
    },
  },
})

const inconsistentDefault = defineRule({
  code: 'inconsistent-default',
  summary: 'A default contradicts another, or the features',
  messages: {
    default: error('{place}: {name} starts as {value}, but {rule}'),
    passing: warning('{place}: {name} starts as {value}, but {rule}'),
  },
  explanation:
    "A minimum is not above its maximum, a value lies between the two, and some attributes repeat what FeatureMap says. The cluster's own certification test reads them. " +
    'It is a warning for a reading or a state, for a default that is unset, and where only their names pair two attributes.',
  check: {
    attribute(checked, report) {
      const { owner, attribute } = checked
      const { defaults } = owner
      const { name } = attribute
      const disagreement = defaults.disagreementOf(attribute)
      const breach = disagreement ? undefined : defaults.breachOf(attribute)
      if (disagreement) {
        const { value, rule, wanted, isState } = disagreement
        const isCertain = !isState && !defaults.decided.server && Boolean(checked.setting.defaultValue)
        report(
          isCertain ? 'default' : 'passing',
          { name, value: String(value), rule },
          resetting(checked, String(wanted)),
        )
      }
      if (!breach || breach.source === 'boot' || breach.others.length === 0) return
      // Two that limit each other get one finding, at the one that is too low.
      if (
        breach.end === 'max' &&
        breach.others.some((it) => defaults.breachOf(it)?.others.includes(attribute))
      )
        return
      const others = listOf([...new Set(breach.others.map((it) => it.name))], 'and')
      const rule = `must be at ${breach.end === 'min' ? 'least' : 'most'} ${breach.limit}, given ${others}`
      const isCertain =
        breach.source === 'specification' &&
        isMeant(checked) &&
        breach.others.every((it) => defaults.isLasting(it))
      report(
        isCertain ? 'default' : 'passing',
        { name, value: String(breach.value), rule },
        resetting(checked, nextDefault(defaults, attribute)),
      )
    },
  },
})

const [GROUPS, SCENES] = [0x0004, 0x0062]

/** A stack answers for these from its own build options. */
const isTheStacks = ({ endpoint, cluster }: CheckedCluster) =>
  endpoint === 0 || cluster.code === GROUPS || cluster.code === SCENES

const needsValue = defineRule({
  code: 'needs-value',
  summary: 'Only the maker knows a required value',
  messages: {
    default: note(
      '{place}: {name} describes the product, and is {state}',
      'give it the value that the product has',
    ),
    placeholder: warning(
      '{place}: {name} describes the product, and is {value}, the most that it can be',
      'give it the value that the product has',
    ),
  },
  explanation:
    "The specification has no default for it, as for the range of a sensor. A new device gets null where that is allowed, and else the widest range, so that it starts. Set the product's own value.",
  protocol: 'matter',
  check: {
    attribute(checked, report) {
      const { owner, attribute, setting } = checked
      const { defaults } = owner
      if (isTheStacks(owner) || !defaults.isTheMakers(attribute) || defaults.breachOf(attribute)) return
      const [{ name }, details] = [attribute, { at: pathTo(checked, 'defaultValue') }]
      const value = defaults.valueOf(attribute)
      const isNull = attribute.isNullable && startsAlike(attribute, setting.defaultValue, null)
      if (isNull || !setting.defaultValue)
        report('default', { name, state: isNull ? 'null' : 'unset' }, details)
      else if (
        !attribute.isNullable &&
        defaults.minimumFor(attribute) &&
        value === defaults.highest(attribute)
      )
        report('placeholder', { name, value: String(value) }, details)
    },
  },
})

const defaultDrift = defineRule({
  code: 'default-drift',
  summary: "A default is not the XML's",
  messages: {
    default: note('{place}: the default of {name} is {stored}, and the data model has {declared}'),
  },
  explanation:
    'The XML may have changed since the attribute was enabled, or the default may be meant; a file does not record which. It is not reported for what the specification has, where any value within the limits will do.',
  check: {
    attribute(checked, report) {
      const { owner, attribute, setting } = checked
      if (
        setting.storage === 'External' ||
        owner.specified ||
        [FEATURE_MAP, CLUSTER_REVISION].includes(attribute.code)
      )
        return
      const written = declaredDefault(owner.cluster, attribute)
      const declared = written ? parseDefault(attribute, written) : undefined
      if (declared === undefined || declared === setting.defaultValue || defaultProblem(attribute, declared))
        return
      if (startsAlike(attribute, declared, setting.defaultValue) || !isRead(checked) || problemOf(checked))
        return
      report(
        'default',
        { name: attribute.name, stored: spelled(setting.defaultValue), declared: spelled(declared) },
        resetting(checked, declared),
      )
    },
  },
})

export const defaultRules = [invalidDefault, inconsistentDefault, needsValue, defaultDrift]
