// One step of a YAML test, with its defaults filled in and its names looked up.
import type { JsonPath } from '#shared/configuration/configuration'
import { attributesWithGlobals } from '#shared/model/lookup'
import type { Cluster } from '#shared/model/model'
import { isRecord } from '#shared/util/collections'
import { didYouMean } from '#shared/util/suggest'
import { matterCamelCase } from '#electron/generator/casing'
import type { Call } from '#electron/generator/engine/call'
import type { Scope } from '#electron/generator/engine/scope'
import { printed } from '#electron/generator/helpers/arguments'
import { clusterNamed } from '#electron/generator/helpers/types/lookup'
import { attributeItem, commandItem, eventItem } from '../legacy/catalogue'
import { simulatedCluster, simulatedClusters } from './simulated'

export type Fail = (path: JsonPath, problem: string, hint?: string) => never

/** An argument, or an expected value. */
export interface Given extends Scope {
  readonly name: string
}

interface TestedElement extends Scope {
  readonly name: string
  readonly arguments?: readonly Given[]
  readonly response: { readonly arguments: readonly Given[] }
}

export interface Expectation extends Scope {
  readonly values: readonly Given[]
  /** What the response has, each with what is expected of it. */
  readonly parameters: readonly Given[]
}

export interface TestStep extends Scope {
  readonly parameters: readonly Given[]
  readonly response: readonly Expectation[]
}

const [ATTRIBUTE, EVENT] = [{ isAttribute: true }, { isEvent: true }]
const ACTIONS = new Map<unknown, Scope>(
  Object.entries({
    readEvent: { ...EVENT, isReadEvent: true },
    subscribeEvent: { ...EVENT, isSubscribe: true, isSubscribeEvent: true },
    readAttribute: { ...ATTRIBUTE, isReadAttribute: true },
    writeAttribute: { ...ATTRIBUTE, isWriteAttribute: true },
    subscribeAttribute: { ...ATTRIBUTE, isSubscribe: true, isSubscribeAttribute: true },
  }),
)
const EXPECTATIONS = ['value', 'constraints', 'saveAs']
const CONSTRAINTS =
  `hasValue type format startsWith endsWith isUpperCase isLowerCase isHexString minLength maxLength minValue
  maxValue contains excludes hasMasksSet hasMasksClear notValue anyOf python`.split(/\s+/)

const isNamed = (name: unknown) => (it: Given) => it.name.toLowerCase() === printed(name).toLowerCase()
const kindOf = ({ isCommand, isAttribute }: Scope) =>
  isCommand ? 'command' : isAttribute ? 'attribute' : 'event'

function actionOf(step: Scope, fail: Fail): Scope {
  const { wait, command, cluster, groupId } = step
  if ('wait' in step) {
    const known = ACTIONS.get(wait) ?? { isCommand: true, command: wait }
    return { ...known, isWait: true, commandName: `Wait${matterCamelCase(kindOf(known), false)}` }
  }
  if (typeof command !== 'string') fail([], 'a step needs "command" or "wait"')
  const isReport = command === 'waitForReport'
  const known =
    ACTIONS.get(command) ??
    (isReport ? { isWaitForReport: true, ...('attribute' in step ? ATTRIBUTE : EVENT) } : { isCommand: true })
  const commandName = !known.isCommand
    ? matterCamelCase(command, false)
    : simulatedCluster(cluster)
      ? command
      : 'SendCommand'
  const isFiltered = known.isReadAttribute ?? known.isSubscribeAttribute
  const action = {
    ...known,
    isWait: false,
    commandName,
    ...(isFiltered && !('fabricFiltered' in step) ? { fabricFiltered: true } : {}),
  }
  if (groupId === undefined) return action
  if (!known.isCommand && !known.isWriteAttribute) fail(['groupId'], `${command} cannot be sent to a group`)
  const toGroup = known.isCommand
    ? { commandName: 'SendGroupCommand' }
    : { commandName: 'WriteGroupAttribute', isWriteGroupAttribute: true }
  return { ...action, ...toGroup, isGroupCommand: true, groupId: parseInt(printed(groupId), 10) }
}

function elementsOf(call: Call, cluster: Cluster, kind: string): readonly TestedElement[] {
  if (kind === 'event') return cluster.events.map((it) => eventItem(call, it))
  const items =
    kind === 'command'
      ? cluster.commands.filter(({ source }) => source === 'client').map((it) => commandItem(call, it))
      : attributesWithGlobals(call.model, cluster)
          .filter(({ side }) => side === 'server')
          .map((it) => attributeItem(call, cluster, it))
  return items as unknown as TestedElement[]
}

function targetOf(call: Call, step: Scope, fail: Fail): TestedElement {
  const [kind, name] = [kindOf(step), printed(step.cluster)]
  const [simulated, cluster] = [simulatedCluster(name), clusterNamed(call, name)]
  const clusters = () => [...call.model.clusters, ...simulatedClusters()].map((it) => it.name)
  if (!simulated && !cluster) fail(['cluster'], `there is no cluster "${name}"`, didYouMean(name, clusters()))
  const all: readonly TestedElement[] = cluster
    ? call.once(`${kind}s of ${call.view.id(cluster)}`, () => elementsOf(call, cluster, kind))
    : kind === 'command'
      ? (simulated?.commands ?? [])
      : []
  const wanted = printed(step[kind])
  return (
    all.find(isNamed(wanted)) ??
    fail(
      [kind in step ? kind : 'command'],
      `${name} has no ${kind} "${wanted}"`,
      didYouMean(
        wanted,
        all.map((it) => it.name),
      ),
    )
  )
}

function listIn(owner: unknown, path: JsonPath, fail: Fail): Scope[] {
  const values = isRecord(owner) ? (owner.values ?? []) : []
  return Array.isArray(values) && values.every(isRecord)
    ? values
    : fail([...path, 'values'], '"values" is a list of names and values')
}

function parametersOf(step: Scope, target: TestedElement, fail: Fail): Given[] {
  if (step.isWait) return []
  if (step.isSubscribe)
    return ['minInterval', 'maxInterval'].map((name) => ({
      name,
      type: 'int16u',
      chipType: 'uint16_t',
      definedValue: step[name],
    }))
  if (!step.isCommand && !step.isWriteAttribute) return []
  const written =
    isRecord(step.arguments) && 'value' in step.arguments
      ? [{ name: target.name, value: step.arguments.value }]
      : undefined
  const given = step.isCommand
    ? listIn(step.arguments, ['arguments'], fail)
    : (written ?? fail(['arguments'], 'a write needs a "value" in its arguments'))
  return (target.arguments ?? []).flatMap((argument) => {
    const found = given.find(({ name }) => isNamed(name)(argument))
    if (!found && !argument.isOptional)
      fail(['arguments'], `${target.name} needs the argument ${argument.name}`)
    return found ? { ...argument, definedValue: found.value } : []
  })
}

function expectedValues(
  step: Scope,
  target: TestedElement,
  response: Scope,
  path: JsonPath,
  fail: Fail,
): Given[] {
  const isShort = !('values' in response) && EXPECTATIONS.some((key) => key in response)
  const short = Object.fromEntries(Object.entries(response).filter(([key]) => EXPECTATIONS.includes(key)))
  return (isShort ? [short] : listIn(response, path, fail)).map((it, index) => {
    const at = isShort ? path : [...path, 'values', index]
    const stray = Object.keys(it).find((key) => key !== 'name' && !EXPECTATIONS.includes(key))
    if (stray !== undefined)
      fail([...at, stray], `"${stray}" is no expectation`, didYouMean(stray, EXPECTATIONS))
    const odd = Object.keys(it.constraints ?? {}).find((key) => !CONSTRAINTS.includes(key))
    if (odd !== undefined)
      fail([...at, 'constraints', odd], `"${odd}" is no constraint`, didYouMean(odd, CONSTRAINTS))
    if (step.isCommand && !('name' in it)) fail(at, "a value of a command's response needs a name")
    if (step.isWriteAttribute && ('value' in it || 'constraints' in it))
      fail(at, 'a write has no value in its response')
    const name = printed(it.name ?? target.name)
    const fields = target.response.arguments
    if (('value' in it || 'saveAs' in it) && !fields.some(isNamed(name)))
      fail(
        at,
        `the response of ${target.name} has no "${name}"`,
        didYouMean(
          name,
          fields.map((field) => field.name),
        ),
      )
    return { ...it, name }
  })
}

function expectationOf(
  step: Scope,
  shared: Scope,
  target: TestedElement,
  response: Scope,
  values: Given[],
): Expectation {
  const { error = 0, clusterError } = response
  const parameters = (step.isWriteAttribute ? [] : target.response.arguments).map((field) => {
    const expected = values.find(isNamed(field.name)) ?? { name: '' }
    return {
      ...field,
      ...('value' in expected && { hasExpectedValue: true, expectedValue: expected.value }),
      ...('constraints' in expected && {
        hasExpectedConstraints: true,
        expectedConstraints: expected.constraints,
      }),
      saveAs: expected.saveAs,
    }
  })
  const kind = kindOf(step)
  const inherited = {
    command: step.command,
    [kind]: step[kind],
    cluster: step.cluster,
    optional: step.optional ?? false,
    async: step.async ?? false,
  }
  return {
    ...inherited,
    ...shared,
    values,
    parameters,
    clusterError,
    error: Number.isNaN(Number(error)) ? `EMBER_ZCL_STATUS_${printed(error)}` : error,
  }
}

export function stepOf(call: Call, written: Scope, config: Scope, fail: Fail): TestStep {
  const { identity = 'alpha', cluster, endpoint } = config
  const base: Scope = { identity, cluster, endpoint, disabled: false, PICS: '', ...written }
  const missing = ['cluster', 'endpoint'].find((key) => base[key] === undefined)
  if (missing) fail([], `neither the step nor "config" has "${missing}"`)
  const action = actionOf(base, fail)
  const step = { ...base, ...action }
  const target = targetOf(call, step, fail)
  const shared = {
    ...action,
    [`${kindOf(step)}Object`]: target,
    hasSpecificArguments: Boolean(step.isCommand ?? step.isWriteAttribute),
    hasSpecificResponse: step.isCommand ? Boolean(target.hasSpecificResponse) : !step.isWriteAttribute,
  }
  const { response: given = step.isEvent ? [] : {} } = step
  const response = (step.isWait ? [] : [given].flat()).map((it, index) => {
    const [own, path] = [isRecord(it) ? it : {}, Array.isArray(given) ? ['response', index] : ['response']]
    return expectationOf(step, shared, target, own, expectedValues(step, target, own, path, fail))
  })
  return {
    ...step,
    ...shared,
    expectMultipleResponses: step.isWait ? undefined : step.isEvent,
    parameters: parametersOf(step, target, fail),
    response,
  }
}
