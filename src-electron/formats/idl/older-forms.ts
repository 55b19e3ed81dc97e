// What the files of Matter 1.0 and 1.1 mean by what they leave out.
import { derived } from '#shared/util/memo'
import { parseInteger } from '#shared/values/numbers'
import type { Idl, IdlCluster, IdlServer } from './tree'

export const sideOf = ({ qualities }: IdlCluster) =>
  qualities.find((it) => it === 'client' || it === 'server')

/** Before 2024 a cluster was defined once for each of its sides. */
export const definesSides = ({ clusters }: Idl) => clusters.length > 0 && clusters.every(sideOf)

const serversOf = ({ endpoints }: Idl) => endpoints.flatMap(({ servers }) => servers)

/** Before `handle command`, a server's definition had just the commands that it takes. */
export const impliesCommands = derived(
  (idl: Idl) => definesSides(idl) && serversOf(idl).every(({ commands }) => commands.length === 0),
)

/** Matter 1.0 had no `emits event` either, and wrote no default that is zero or false. */
const omitsZeros = derived(
  (idl: Idl) =>
    impliesCommands(idl) &&
    serversOf(idl).every(
      ({ events, attributes }) =>
        events.length === 0 &&
        attributes.every(({ defaultValue: text }) => text !== 'false' && parseInteger(text ?? '') !== 0n),
    ),
)

/** The server as a file of today would have it. What is implied is located at the server's first line. */
export function spelledOut(idl: Idl, cluster: IdlCluster, server: IdlServer): IdlServer {
  if (!impliesCommands(idl) || sideOf(cluster) !== 'server') return server
  const { start, end } = server
  const isNumber = (name: string) =>
    cluster.attributes.some((it) => it.name === name && !it.isList && !/string$/i.test(it.type))
  const attributes = server.attributes.map((use) =>
    omitsZeros(idl) && use.defaultValue === null && use.storage !== 'External' && isNumber(use.name)
      ? { ...use, defaultValue: '0' }
      : use,
  )
  return { ...server, attributes, commands: cluster.commands.map(({ name }) => ({ name, start, end })) }
}
