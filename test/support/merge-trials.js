// Random histories of a device, with each endpoint's true identity, and what a merge of two has to give.
// Nothing here uses the merge's own code.
import { createHash } from 'node:crypto'
import { Report } from '#shared/diagnostics/report'
import { findingsOf } from './documents'

const NUMBERS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
const DEVICES = ['Plug', 'Plug', 'Light', 'Switch', 'Power']

/** A state is a configuration and, by number, who each endpoint is. */
export const stateOf = (configuration) => ({
  configuration,
  who: new Map(configuration.endpoints.map(({ endpointId }) => [endpointId, `base ${endpointId}`])),
})

function nextOperations({ who }, random) {
  const numbers = [...who.keys()].filter(Boolean)
  const free = random.pick(NUMBERS.filter((it) => !who.has(it))) ?? 99
  const [endpoint, other] = [random.pick(numbers), random.pick(numbers)]
  const at = { endpoint, cluster: 'OnOff' }
  const move = (from, to) => ({ op: 'renumberEndpoint', endpoint: from, to })
  const add = (number) => ({ op: 'addEndpoint', endpoint: number, deviceTypes: [random.pick(DEVICES)] })
  const setting = (attribute, part) => [{ op: 'setAttribute', ...at, attribute, included: true, ...part }]
  return random.pick([
    [add(free)],
    [{ op: 'duplicateEndpoint', endpoint, to: free }],
    [{ op: 'deleteEndpoint', endpoint }],
    [{ op: 'deleteEndpoint', endpoint }, add(endpoint)],
    [move(endpoint, free)],
    [move(endpoint, free), add(endpoint)],
    [move(endpoint, 99), move(other, endpoint), move(99, other)],
    [{ op: 'setEndpoint', endpoint, parent: random.chance(25) ? null : other }],
    [{ op: 'addDeviceType', endpoint, deviceType: 'Power' }],
    [{ op: 'setCluster', endpoint, cluster: 'Source', enabled: random.chance(70) }],
    [{ op: 'setFeature', ...at, feature: random.below(2), enabled: random.chance(60) }],
    setting('Label', { default: `text ${random.below(50)}` }),
    setting('Mode', { storage: 'NVM' }),
    setting(0, { default: String(random.below(2)) }),
    setting(0, { storage: random.pick(['RAM', 'NVM']) }),
  ])
}

/** Up to `most` steps. One that is refused changes nothing. */
export function edited(document, start, random, most, name) {
  let state = start
  for (let step = 1 + random.below(most); step > 0; step--) {
    const operations = nextOperations(state, random)
    if (!document.at(state.configuration).apply(operations, new Report())) continue
    const who = new Map(state.who)
    for (const { op, endpoint, to } of operations) {
      const own = who.get(endpoint)
      if (op === 'deleteEndpoint' || op === 'renumberEndpoint') who.delete(endpoint)
      if (op === 'renumberEndpoint') who.set(to, own)
      if (op === 'addEndpoint' || op === 'duplicateEndpoint') who.set(to ?? endpoint, `${name} ${step}`)
    }
    state = { configuration: document.configuration, who }
  }
  return withReplacementsAsEdits(start, state)
}

const entryAt = ({ endpoints }, number) => endpoints.find(({ endpointId }) => endpointId === number)
const typeAt = (configuration, number) =>
  configuration.endpointTypes[entryAt(configuration, number).endpointTypeIndex]

/**
 * A new endpoint can get the type ID of one that was deleted. If it has that one's device type too, and its number or its
 * settings, the file is exactly what editing the old one gives. With its number and its settings, and IDs that run on
 * without a gap, it is what saving with ZAP gives. No merge can tell, so it counts as the old one.
 */
function withReplacementsAsEdits(start, { configuration, who }) {
  const same = new Map(who)
  const isCounted = [...who.keys()]
    .sort((a, b) => a - b)
    .every((it, index) => typeAt(configuration, it).id === index + 1)
  let replacements = 0
  for (const [number, identity] of who) {
    if ([...start.who.values()].includes(identity)) continue
    const type = typeAt(configuration, number)
    for (const [earlier, old] of start.who) {
      const was = typeAt(start.configuration, earlier)
      const has = (a, b) => a.deviceTypes.some(({ code }) => code === b.deviceTypes[0].code)
      const [isInPlace, isEqual] = [
        earlier === number,
        JSON.stringify(was.clusters) === JSON.stringify(type.clusters),
      ]
      const looksSame = was.id === type.id ? isInPlace || isEqual : isInPlace && isEqual && isCounted
      if (!looksSame || [...same.values()].includes(old) || !(has(was, type) || has(type, was))) continue
      same.set(number, old)
      replacements++
    }
  }
  return { configuration, who: same, replacements }
}

/** Every single setting of each endpoint, by identity. */
function factsOf({ configuration, who }) {
  return new Map(
    [...who].map(([number, identity]) => {
      const { deviceTypes, clusters } = typeAt(configuration, number)
      const facts = { number, parent: who.get(entryAt(configuration, number).parentEndpointIdentifier) }
      for (const { name } of deviceTypes) facts[name] = true
      for (const { name, side, enabled, attributes = [], commands = [] } of clusters) {
        facts[`${name} ${side}`] = enabled
        for (const it of commands) facts[`${name} ${side} command ${it.name}`] = it.isEnabled
        for (const it of attributes) {
          const at = `${name} ${side} ${it.name}`
          Object.assign(facts, { [at]: it.included, [`${at} storage`]: it.storageOption })
          if (it.name !== 'FeatureMap') facts[`${at} default`] = it.defaultValue
          else for (const bit of [0, 1]) facts[`${at} ${bit}`] = (it.defaultValue >> bit) & 1 || undefined
        }
      }
      return [identity, facts]
    }),
  )
}

const text = (facts) =>
  JSON.stringify(
    facts &&
      Object.entries(facts)
        .filter(([, value]) => value !== undefined)
        .sort(),
  )

/** The facts of each endpoint after a merge, or undefined where the two histories contradict each other. */
function expectedFacts(...states) {
  const [base, ours, theirs] = states.map(factsOf)
  const expected = new Map()
  for (const identity of new Set([...ours.keys(), ...theirs.keys()])) {
    const [was, a, b] = [base, ours, theirs].map((it) => it.get(identity))
    if (!was) expected.set(identity, a ?? b)
    else if (!a || !b) {
      if (text(a ?? b) !== text(was)) return undefined
    } else {
      const keys = Object.keys({ ...was, ...a, ...b })
      if (keys.some((key) => a[key] !== was[key] && b[key] !== was[key] && a[key] !== b[key]))
        return undefined
      expected.set(
        identity,
        Object.fromEntries(keys.map((key) => [key, a[key] === was[key] ? b[key] : a[key]])),
      )
    }
  }
  const byNumber = new Map()
  for (const [identity, facts] of expected) {
    let above = facts.parent
    for (let steps = 0; above; above = expected.get(above).parent)
      if (!expected.has(above) || ++steps > expected.size) return undefined
    const numbered = { ...facts, parent: expected.get(facts.parent)?.number }
    const rival = byNumber.get(facts.number)
    if (rival && (base.has(identity) || base.has(rival.identity) || text(rival.facts) !== text(numbered)))
      return undefined
    byNumber.set(facts.number, { identity, facts: numbered, also: rival?.identity })
  }
  return byNumber
}

/** `merged` is undefined for a conflict. Gives `clean`, `conflict`, `needless conflict`, or what is wrong. */
export function verdictOn(document, [base, ours, theirs], merged) {
  const expected = expectedFacts(base, ours, theirs)
  if (!merged) return expected ? 'needless conflict' : 'conflict'
  if (!expected) return 'contradicting edits merged cleanly'
  if (merged.endpoints.length !== expected.size) return 'wrong endpoints'
  const numbers = new Map(merged.endpoints.map(({ endpointId }) => [endpointId, endpointId]))
  for (const [number, facts] of factsOf({ configuration: merged, who: numbers }))
    if (text(facts) !== text(expected.get(number)?.facts)) return `endpoint ${number} is wrong`

  const errorsOf = (configuration, identitiesAt) =>
    findingsOf(document.at(configuration))
      .filter(({ severity }) => severity === 'error')
      .map(({ code, endpoint, cluster, element }) =>
        identitiesAt(endpoint).map((it) => [code, it, cluster, element].join()),
      )
  const known = [ours, theirs]
    .flatMap(({ configuration, who }) => errorsOf(configuration, (it) => [who.get(it)]))
    .flat()
  const fault = errorsOf(merged, (it) => [expected.get(it)?.identity, expected.get(it)?.also]).find(
    (names) => !names.some((it) => known.includes(it)),
  )
  return fault ? `new fault: ${fault[0]}` : 'clean'
}

/** Each endpoint's number, identity, type ID and device type, and a checksum of its settings. */
export function summaryOf({ configuration, who }) {
  const lines = [...who].map(([number, identity]) => {
    const { id, deviceTypes, clusters } = typeAt(configuration, number)
    const checksum = createHash('md5').update(JSON.stringify(clusters)).digest('hex').slice(0, 3)
    return `${number}=${identity} #${id} ${deviceTypes[0].name} ${checksum}`
  })
  return lines.join('; ')
}
