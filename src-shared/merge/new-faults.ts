// Two edits that are each valid can be invalid together, as when one drops a feature that the other's needs. That is a
// conflict too.
import { endpointTitle } from '../outline/outline'
import type { Finding } from '../validation/finding'
import { nameOf } from './family'
import type { Merge } from './three-way'
import { titleOf, type Whole } from './wholes'

/** The errors that a file with these endpoints would have. */
export type ErrorsOf = (wholes: readonly Whole[]) => readonly Finding[]

interface Fault {
  readonly finding: Finding
  readonly whole: Whole | undefined
  readonly identity: string
}

function faultsOf(wholes: readonly Whole[], findings: readonly Finding[]): Fault[] {
  return findings.map((finding) => {
    const { code, endpoint = -1, protocol, cluster, side, element } = finding
    const title = endpointTitle({ endpoint, protocol: protocol === 'zigbee' ? protocol : undefined })
    const whole = wholes.find((it) => titleOf(it) === title)
    return { finding, whole, identity: [code, whole?.key, cluster, side, element].join('\0') }
  })
}

export interface Branch {
  readonly wholes: readonly Whole[]
  readonly errors: readonly Finding[]
}

/** The winner's cluster stands in, or if the fault stays its endpoint, or failing that all its endpoints. */
export function withoutNewFaults(
  merge: Merge,
  merged: readonly Whole[],
  branches: readonly [Branch, Branch],
  errorsOf: ErrorsOf,
): readonly Whole[] {
  const known = new Set(
    branches.flatMap(({ wholes, errors }) => faultsOf(wholes, errors)).map(({ identity }) => identity),
  )
  const newFaults = (wholes: readonly Whole[]) =>
    faultsOf(wholes, errorsOf(wholes)).filter(({ identity }) => !known.has(identity))
  const winners = merge.winnerOf(branches).wholes

  let [result, faults] = [merged, newFaults(merged)]
  for (const { finding, whole } of faults) {
    const place = [whole ? nameOf(whole.key) : 'the device', finding.cluster ?? []].flat()
    merge.refuse(place, 'changes it', 'changes it too', finding.message)
  }
  for (const revert of [withClusters, (_: Whole, own: Whole) => own.type]) {
    if (faults.length === 0) break
    const found = faults
    result = result.map((whole) => {
      const [own, here] = [
        winners.find(({ key }) => key === whole.key),
        found.filter((it) => it.whole === whole),
      ]
      return own && here.length > 0 ? { ...whole, type: revert(whole, own, here) } : whole
    })
    faults = newFaults(result)
  }
  return faults.length === 0 ? result : winners
}

function withClusters({ type }: Whole, own: Whole, faults: readonly Fault[]): Whole['type'] {
  const clusters = type.clusters.map((cluster) => {
    const isFaulty = faults.some(
      ({ finding }) => finding.cluster === cluster.name && finding.side === cluster.side,
    )
    return (
      (isFaulty && own.type.clusters.find((it) => it.name === cluster.name && it.side === cluster.side)) ||
      cluster
    )
  })
  return { ...type, clusters }
}
