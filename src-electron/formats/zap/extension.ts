// A `.zapExtension` adds clusters, attributes and commands to a configuration for one run. It never changes
// what the configuration has.
import * as v from 'valibot'
import type { ClusterEntry, ElementEntry, JsonPath } from '#shared/configuration/configuration'
import type { Report } from '#shared/diagnostics/report'
import { isRecord } from '#shared/util/collections'
import { parseJson } from '#electron/files/json'
import { conformLeniently } from '#electron/files/json-leniency'
import { readSource } from '#electron/files/source'
import { integer } from '#electron/files/spellings'
import { withDirectedCommands } from './modernize'
import { oddValueReader } from './odd-values'
import type { ZapFile } from './read'
import { clusterSchema } from './schema'

const extensionSchema = v.looseObject({
  endpoints: v.array(v.looseObject({ id: integer, clusters: v.optional(v.array(clusterSchema), []) })),
})

type Origins = Map<unknown, JsonPath>

export function withExtension(zap: ZapFile, file: string, report: Report): ZapFile | undefined {
  const source = readSource(file, report)
  const json = source && parseJson(source, report)
  const extension = json && conformLeniently(json, extensionSchema, oddValueReader(json), report)
  if (!extension) return undefined

  const origins: Origins = new Map()
  const endpointTypes = [...zap.configuration.endpointTypes]
  extension.value.endpoints.forEach(({ id, clusters: added }, position) => {
    const index =
      zap.configuration.endpoints.find(({ endpointId }) => endpointId === id)?.endpointTypeIndex ?? -1
    const type = endpointTypes[index]
    const leaveOut = (path: JsonPath, what: string, reason: string) => {
      report.add('ignored-extension', extension.locate(path), { what, reason })
    }
    if (!type) {
      leaveOut(['endpoints', position, 'id'], `endpoint ${id}`, 'the configuration has no such endpoint')
      return
    }
    const clusters = added.reduce(
      (list, stored, at) =>
        merged(
          list,
          withDirectedCommands(stored, added),
          ['endpoints', position, 'clusters', at],
          origins,
          leaveOut,
        ),
      type.clusters,
    )
    endpointTypes[index] = { ...type, clusters }
  })

  const configuration = { ...zap.configuration, endpointTypes }
  const locate = (path: JsonPath) => {
    let value: unknown = configuration
    for (const [depth, key] of path.entries()) {
      value = Array.isArray(value) || isRecord(value) ? Reflect.get(value, key) : undefined
      const origin = origins.get(value)
      if (origin) return extension.locate([...origin, ...path.slice(depth + 1)])
    }
    return zap.locate(path)
  }
  return { ...zap, configuration, locate, extensions: [...(zap.extensions ?? []), file] }
}

const isTwin = (a: ElementEntry, b: ElementEntry) => a.code === b.code && a.mfgCode === b.mfgCode

function merged(
  clusters: readonly ClusterEntry[],
  added: ClusterEntry,
  path: JsonPath,
  origins: Origins,
  leaveOut: (path: JsonPath, what: string, reason: string) => void,
): readonly ClusterEntry[] {
  const base = clusters.find((it) => isTwin(it, added) && it.side === added.side)
  if (!base) {
    origins.set(added, path)
    return [...clusters, added]
  }
  const name = added.name ?? `cluster ${added.code}`
  if (added.enabled && !base.enabled) leaveOut(path, name, 'the configuration disables it')
  if (added.events?.some((event) => !base.events?.some((it) => isTwin(it, event))))
    leaveOut(
      [...path, 'events'],
      `the list of events of ${name}`,
      'events cannot be added to a cluster that exists',
    )

  const extended = <Entry extends ElementEntry>(
    key: string,
    own: readonly Entry[] = [],
    more: readonly Entry[] = [],
  ) => {
    more.forEach((entry, index) => origins.set(entry, [...path, key, index]))
    const sourceOf = (entry: Entry) => ('source' in entry ? entry.source : undefined)
    return [
      ...own,
      ...more.filter((entry) => !own.some((it) => isTwin(it, entry) && sourceOf(it) === sourceOf(entry))),
    ]
  }
  const commands = extended('commands', base.commands, added.commands)
  const attributes = extended('attributes', base.attributes, added.attributes)
  return clusters.map((it) => (it === base ? { ...base, commands, attributes } : it))
}
