import type { Conformance } from '#shared/conformance/conformance'
import type {
  SpecifiedAttribute,
  SpecifiedCluster,
  SpecifiedCommand,
  SpecifiedElement,
} from '#shared/specification/specification'
import { isDefined } from '#shared/util/collections'
import { parseSmallInteger } from '#shared/values/numbers'
import { childNamed, childrenNamed, type XmlElement } from '../files/xml'
import { readConformance } from '../zcl/conformance-xml'
import { readConstraint } from './constraints'

const SOURCES = new Map<string | undefined, 'client' | 'server'>([
  ['commandToServer', 'client'],
  ['responseFromServer', 'server'],
])

const [ATOMIC_RESPONSE, ATOMIC_REQUEST] = [0xfd, 0xfe]

/** Up to Matter 1.3, Pulse Width Modulation is given the code of Level Control, whose file it shares. */
const PICS_CODES = new Map([[0x001c, 'PWM']])

/** Where prose says when an attribute is needed, and the XML of older versions makes it mandatory. By cluster ID. */
const RULED_IN_PROSE = new Map([
  // Bridged Device Basic Information
  [0x0039, /^ProductID$/],
  // Color Control, which has as many primaries as NumberOfPrimaries says
  [0x0300, /^Primary\d/],
])

export const listed = (owner: XmlElement | undefined, kind: string) =>
  childrenNamed(childNamed(owner, `${kind}s`), kind)

/** One file can define several clusters, so `isMeant` picks one by its `clusterId`. */
export function readCluster(
  root: XmlElement,
  isMeant: (id: XmlElement) => boolean,
  baseNamed: (name: string) => SpecifiedCluster | undefined,
): SpecifiedCluster {
  const id = listed(root, 'clusterId').find(isMeant)
  const classification = childNamed(root, 'classification')?.attributes ?? {}
  const base = classification.baseCluster ? baseNamed(classification.baseCluster) : undefined

  /** A derived cluster says only what differs from its base. */
  const members = <Member extends SpecifiedElement>(
    kind: string,
    inherited: readonly Member[] = [],
    read: (element: XmlElement, common: SpecifiedElement, original: Member | undefined) => Member | undefined,
  ): Member[] => {
    const all = [...inherited]
    for (const element of listed(root, kind)) {
      const { id: written, bit, name = '' } = element.attributes
      const code = parseSmallInteger(written ?? bit ?? '')
      if (code === undefined) continue
      // A request and its response can share an ID.
      const original = all.find((it) => it.code === code && (kind !== 'command' || it.name === name))
      const conformance = readConformance(element) ?? original?.conformance ?? null
      const member = read(element, { code, name, conformance }, original)
      if (member) all[original ? all.indexOf(original) : all.length] = member
    }
    return all
  }

  const commands = members('command', base?.commands, ({ attributes }, common, original) => {
    const source = SOURCES.get(attributes.direction) ?? original?.source
    return source && { source, ...common }
  })
  const code = parseSmallInteger(id?.attributes.id ?? '') ?? -1
  return {
    code,
    name: id?.attributes.name ?? '',
    revision: parseSmallInteger(root.attributes.revision ?? '') ?? 1,
    picsCode: PICS_CODES.get(code) ?? id?.attributes.picsCode ?? classification.picsCode,
    isProvisional: (id && readConformance(id))?.kind === 'provisional' || (base?.isProvisional ?? false),
    features: members('feature', base?.features, ({ attributes }, common) => ({
      mnemonic: attributes.code ?? '',
      ...common,
    })),
    attributes: members('attribute', base?.attributes, (element, common, original) => {
      const attribute = readAttribute(element, common, original)
      const isRepeated = original !== undefined && !base?.attributes.includes(original)
      return isRepeated ? eitherOf(original, attribute) : withProseRule(code, attribute)
    }),
    commands: withAtomicCommands(commands, root),
    events: members('event', base?.events, (_, common) => common),
  }
}

function readAttribute(
  element: XmlElement,
  common: SpecifiedElement,
  original: SpecifiedAttribute | undefined,
): SpecifiedAttribute {
  const inProse = childNamed(element, 'default') && 'desc'
  const quality = childNamed(element, 'quality')?.attributes
  return {
    constraint: readConstraint(element) ?? original?.constraint,
    defaultValue: element.attributes.default ?? inProse ?? original?.defaultValue,
    persistence: quality?.persistence ?? original?.persistence,
    isNullable: quality?.nullable === 'true' || original?.isNullable === true,
    ...common,
  }
}

/** Up to Matter 1.5, Level Control has one row of MinLevel for a light and one for any other device. */
function eitherOf(first: SpecifiedAttribute, second: SpecifiedAttribute): SpecifiedAttribute {
  const rules = [first.conformance, second.conformance].filter(isDefined)
  return { ...second, conformance: { kind: 'otherwise', rules }, constraint: undefined }
}

function withProseRule(cluster: number, attribute: SpecifiedAttribute): SpecifiedAttribute {
  const { name, conformance } = attribute
  const isLost =
    RULED_IN_PROSE.get(cluster)?.test(name) && conformance?.kind === 'mandatory' && !conformance.when
  return isLost ? { ...attribute, conformance: { kind: 'described' } } : attribute
}

/**
 * These two are global, and come with any attribute that is written atomically. The SDK's XML lists neither, and the
 * built-in one has the request's rule only on the request.
 */
function withAtomicCommands(commands: readonly SpecifiedCommand[], root: XmlElement): SpecifiedCommand[] {
  const operands = listed(root, 'attribute')
    .filter((it) => childNamed(it, 'quality')?.attributes.atomicWrite === 'true')
    .map(({ attributes }) => ({ kind: 'attribute', name: attributes.name ?? '' }) as const)
  const conformance: Conformance | null | undefined =
    operands.length > 0
      ? { kind: 'mandatory', when: { kind: 'or', operands } }
      : commands.find(({ code }) => code === ATOMIC_REQUEST)?.conformance
  if (!conformance) return [...commands]
  return [
    ...commands.filter(({ code }) => code !== ATOMIC_REQUEST && code !== ATOMIC_RESPONSE),
    { code: ATOMIC_REQUEST, name: 'AtomicRequest', source: 'client', conformance },
    { code: ATOMIC_RESPONSE, name: 'AtomicResponse', source: 'server', conformance },
  ]
}
