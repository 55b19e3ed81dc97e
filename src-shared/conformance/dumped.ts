// For one server of a dump: what it has, and what its cluster and its device types want. Only the specification counts.
import type { DumpedServer } from '../outline/dump'
import type {
  SpecifiedCluster,
  SpecifiedDeviceType,
  SpecifiedElement,
  SpecifiedFeature,
} from '../specification/specification'
import { demanded, type Assessed } from './assess'
import { evaluate, type Facts, type Truth, type Verdict } from './evaluate'
import { explain } from './wording'

export type DumpedKind = 'feature' | 'attribute' | 'command' | 'response'

export interface DumpedElement extends SpecifiedElement {
  readonly kind: DumpedKind
}

/** Undefined where the device did not give the global attribute that would tell. */
export function hasElement(server: DumpedServer, kind: DumpedKind, code: number): Truth {
  if (kind === 'feature')
    return server.featureMap === undefined ? undefined : Boolean((server.featureMap >>> code) & 1)
  if (kind !== 'attribute') return server[kind === 'command' ? 'accepted' : 'generated']?.includes(code)
  const [isListed, hasValue] = [server.attributeList?.includes(code), server.values.has(code)]
  // A value that the device does not list may be a controller's own addition.
  return hasValue ? (isListed === false ? undefined : true) : isListed
}

export function specifiedElements(
  specified: SpecifiedCluster,
  kind: DumpedKind,
): readonly SpecifiedElement[] {
  if (kind === 'feature' || kind === 'attribute') return specified[`${kind}s`]
  return specified.commands.filter(({ source }) => source === (kind === 'command' ? 'client' : 'server'))
}

export function factsOfDumped(server: DumpedServer, specified: SpecifiedCluster): Facts {
  const named = (kind: DumpedKind, name: string): Truth => {
    const element =
      kind === 'feature'
        ? specified.features.find(({ mnemonic }) => mnemonic === name)
        : specifiedElements(specified, kind).find((it) => it.name === name)
    return element && hasElement(server, kind, element.code)
  }
  return {
    revision: server.revision ?? specified.revision,
    // Older versions of the specification call a command an attribute here.
    has: (kind, name) =>
      kind === 'event' ? undefined : (named(kind, name) ?? named('command', name) ?? named('response', name)),
  }
}

export function assessDumped(
  server: DumpedServer,
  specified: SpecifiedCluster,
  deviceTypes: readonly SpecifiedDeviceType[],
): Assessed<DumpedElement>[] {
  const facts = factsOfDumped(server, specified)
  const featureName = (mnemonic: string) =>
    specified.features.find((it) => it.mnemonic === mnemonic)?.name ?? mnemonic
  const demands = deviceTypes.flatMap(({ name, revision, requirements }) =>
    requirements
      .filter(({ cluster, side }) => cluster === server.id && side === 'server')
      .map(({ elements }) => ({ name, revision, elements })),
  )

  const assess = (kind: DumpedKind, rule: SpecifiedElement | SpecifiedFeature): Assessed<DumpedElement> => {
    const verdict: Verdict = rule.conformance ? evaluate(rule.conformance, facts) : { status: 'optional' }
    const own: Assessed<DumpedElement> = {
      element: { kind, ...rule },
      isOn: hasElement(server, kind, rule.code),
      authority: 'cluster',
      reason: () => explain(verdict, featureName),
      ...verdict,
    }
    // A device type only tightens what its cluster leaves open.
    if (own.status === 'mandatory' || (own.isOn && own.status === 'disallowed')) return own
    const names = 'mnemonic' in rule ? [rule.name, rule.mnemonic] : [rule.name]
    for (const demand of demands) {
      const status = demanded(demand, kind === 'response' ? 'command' : kind, names, facts)
      if (status !== (own.isOn ? 'disallowed' : 'mandatory')) continue
      const reason = () => `the device type ${demand.name} ${own.isOn ? 'does not allow' : 'requires'} it`
      return { ...own, status, authority: 'deviceType', reason }
    }
    return own
  }
  return (['feature', 'attribute', 'command', 'response'] as const).flatMap((kind) =>
    specifiedElements(specified, kind).map((rule) => assess(kind, rule)),
  )
}
