// The PICS of each endpoint of a device.
import type { Report } from '../diagnostics/report'
import { ROOT_NODE } from '../model/lookup'
import type { Specification, SpecifiedCluster, SpecifiedElement } from '../specification/specification'
import { groupBy, sortBy, uniqueBy } from '../util/collections'
import { hex } from '../values/numbers'
import type { Doubt, EndpointDescription, ServerDescription } from './device'
import { COMMISSIONEE, ELEMENT_KINDS, elementKey, parseKey, roleKey, type PicsElementKind } from './keys'

const FIRST_GLOBAL_ATTRIBUTE = 0xf000

export interface Answer {
  readonly key: string
  readonly value: boolean
  /** The cluster's name. */
  readonly cluster?: string
  /** The element's name. */
  readonly name?: string
  /** With one, the value is a guess. */
  readonly doubt?: Doubt
}

export interface EndpointPics {
  readonly endpoint: number
  readonly isRoot: boolean
  /** For the clusters that the endpoint has. The SDK takes a key that is not stated as 0. */
  readonly answers: readonly Answer[]
  /** For any canonical key, also of a cluster that is not there. Undefined if only a person can tell. */
  readonly answerTo: (key: string) => Answer | undefined
}

type CodedCluster = SpecifiedCluster & { readonly picsCode: string }

export function picsOf(
  endpoints: readonly EndpointDescription[],
  specification: Specification,
  report: Report,
): EndpointPics[] {
  const clusters = sortBy(specification.clusterCodes, (code) => code)
    .map((code) => specification.cluster(code))
    .filter((it): it is CodedCluster => Boolean(it?.picsCode))
  report.include(specification.faults())
  for (const { servers, clients } of endpoints)
    for (const code of [...servers.map(({ cluster }) => cluster), ...clients])
      if (!clusters.some((it) => it.code === code))
        report.add('no-pics-code', undefined, { cluster: hex(code, 4), version: specification.version })
  return endpoints.map((it) => endpointPics(it, clusters))
}

function endpointPics(description: EndpointDescription, clusters: readonly CodedCluster[]): EndpointPics {
  const { endpoint, deviceTypes, servers, clients } = description
  const isRoot = deviceTypes.includes(ROOT_NODE)
  const serverOf = ({ code }: CodedCluster) => servers.find(({ cluster }) => cluster === code)
  const clusterAnswers = (cluster: CodedCluster): Answer[] => {
    const [server, isClient] = [serverOf(cluster), clients.includes(cluster.code)]
    if (!server && !isClient) return []
    return [
      { key: roleKey(cluster.picsCode, 'server'), value: server !== undefined, cluster: cluster.name },
      { key: roleKey(cluster.picsCode, 'client'), value: isClient, cluster: cluster.name },
      ...(server ? ELEMENT_KINDS.flatMap((kind) => elementAnswers(cluster, server, kind)) : []),
    ]
  }
  const answers: Answer[] = [
    ...(isRoot ? [{ key: COMMISSIONEE, value: true }] : []),
    { key: 'IDM.S', value: servers.length > 0 },
    ...clusters.flatMap(clusterAnswers),
  ]
  const onlyIfAsked: Answer[] = [
    { key: 'MCORE.IDM.S', value: servers.length > 0 },
    { key: 'PICS_SDK_CI_ONLY', value: false },
  ]
  const byKey = new Map([...answers, ...onlyIfAsked].map((it) => [it.key, it]))
  const byPicsCode = groupBy(clusters, ({ picsCode }) => picsCode)

  const unlisted = (key: string): Answer | undefined => {
    const { picsCode = '', isRole, element } = parseKey(key) ?? {}
    // Matter 1.0 gives the water content clusters one code.
    const namesakes = byPicsCode.get(picsCode) ?? []
    const cluster = namesakes.find(serverOf) ?? namesakes[0]
    if (!cluster || !(isRole || element)) return undefined
    const server = serverOf(cluster)
    if (!server || !element) return { key, value: false, cluster: cluster.name }
    // Test plans have numbered some features in decimal, so an unknown bit may mean a known one.
    if (element.kind === 'feature' || element.code >= FIRST_GLOBAL_ATTRIBUTE) return undefined
    return elementAnswer(cluster, server, element.kind, element)
  }
  return { endpoint, isRoot, answers, answerTo: (key) => byKey.get(key) ?? unlisted(key) }
}

function elementAnswers(cluster: CodedCluster, server: ServerDescription, kind: PicsElementKind): Answer[] {
  const all = [...specifiedElements(cluster, kind), ...[...server.has[kind]].map((code) => ({ code }))]
  return sortBy(
    uniqueBy(all, ({ code }) => code),
    ({ code }) => code,
  ).map((it) => elementAnswer(cluster, server, kind, it))
}

function elementAnswer(
  cluster: CodedCluster,
  server: ServerDescription,
  kind: PicsElementKind,
  { code, name }: { readonly code: number; readonly name?: string },
): Answer {
  return {
    key: elementKey(cluster.picsCode, kind, code),
    value: server.has[kind].has(code),
    cluster: cluster.name,
    name,
    doubt: server.doubtAbout(kind, code),
  }
}

function specifiedElements(cluster: SpecifiedCluster, kind: PicsElementKind): readonly SpecifiedElement[] {
  if (kind === 'accepted') return cluster.commands.filter(({ source }) => source === 'client')
  if (kind === 'generated') return cluster.commands.filter(({ source }) => source === 'server')
  return cluster[`${kind}s`]
}
