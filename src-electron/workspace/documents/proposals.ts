// Large changes to a document, for a person to choose from.
import { PACKAGE_TYPES, type Configuration } from '#shared/configuration/configuration'
import { Report } from '#shared/diagnostics/report'
import type { DataModel } from '#shared/model/model'
import type { Change } from '#shared/operations/draft'
import { endpointTitle } from '#shared/outline/outline'
import { bindProject } from '#shared/project/bind'
import type { Part } from '#shared/review/blend'
import { Parts } from '#shared/review/configurations'
import { choicesOf, proposalOf, type Proposal } from '#shared/review/proposal'
import { groupBy, uniqueBy } from '#shared/util/collections'
import type { Finding, Fix } from '#shared/validation/finding'
import type { Ignore } from '#shared/validation/ignoring'
import { validateAgain } from '#shared/validation/validate-again'
import { isFile } from '#electron/files/paths'
import { coveringIn } from '#electron/formats/findings/ignore-list'
import { resolvePackagePath } from '#electron/formats/zap/package-paths'
import type { ZapDocument } from './document'
import { retiredClusters } from '../sdk/retired-clusters'

type Fixable = Finding & { readonly fix: Fix }

export function findingsIn(model: DataModel, configuration: Configuration): Finding[] {
  return validateAgain(bindProject(model, configuration, () => undefined, new Report()))
}

function placeOf({ endpoint, cluster, side = 'server' }: Finding): string {
  const inCluster = cluster === undefined ? '' : `, ${cluster}${side === 'server' ? '' : ` (${side})`}`
  return endpoint === undefined ? '' : endpointTitle({ endpoint }) + inCluster
}

const without = (prefix: string, text: string) => (text.startsWith(prefix) ? text.slice(prefix.length) : text)

/** The fixes of all findings that are not ignored, or of those with one code. */
export function fixProposal(
  document: ZapDocument,
  model: DataModel,
  ignores: readonly Ignore[],
  code?: string,
): Proposal {
  const start = document.configuration
  const fixableIn = (configuration: Configuration) =>
    findingsIn(model, configuration).filter(
      (it): it is Fixable =>
        it.fix !== undefined &&
        (code === undefined || it.code === code) &&
        coveringIn(ignores)(it).length === 0,
    )
  const keyOf = ({ fix }: Fixable) => JSON.stringify(fix.operations)
  const offered = uniqueBy(fixableIn(start), keyOf)
  return {
    items: offered.map((finding) => {
      const { title, effects, isAutomatic, isBreaking } = finding.fix
      const place = placeOf(finding)
      return {
        place,
        text: title,
        reason: without(`${place}: `, finding.message),
        details: effects.map((it) => without(`${place}: `, it)),
        isBreaking,
        isConflict: false,
        // To ask for one rule's fixes is to have chosen them.
        isAdvised: !isBreaking && (isAutomatic || code !== undefined),
      }
    }),
    // One fix can settle others in its cluster, so each round takes the first of each cluster and then looks again.
    outcome(accepted) {
      const waiting = new Set(offered.filter((_, index) => accepted.has(index)).map(keyOf))
      const nextRound = () =>
        uniqueBy(
          fixableIn(document.configuration).filter((it) => waiting.has(keyOf(it))),
          placeOf,
        )
      document.at(start)
      for (let round = nextRound(); round.length > 0; round = nextRound()) {
        // A fix that is refused leaves its finding to be reported.
        for (const it of round) if (waiting.delete(keyOf(it))) document.apply(it.fix.operations, new Report())
      }
      return document.configuration
    },
  }
}

/** What `upgrade` would do beyond the paths: what the data models dictate, retired clusters, and packages' versions. */
export function sdkProposal(document: ZapDocument, models: readonly DataModel[]): Proposal {
  const { workspace, configuration: before } = document
  const retired = models.flatMap((model) => retiredClusters(workspace, before, model))
  const followed = document.apply([{ op: 'followModel', deviceTypes: true, retired }], new Report())
  const after = { ...document.configuration, package: withVersions(document) }
  const parts = new Parts(before, after, models)
  const changes = groupBy(followed?.changes ?? [], ({ cluster }) => cluster)
  return proposalOf(
    parts,
    choicesOf(parts.all, (part) => ({
      reason: reasonFor(part, changes.get(part.place[1]?.replace(/ \(client\)$/, ''))),
    })),
  )
}

/** A change and a part of the same thing start with the same two words, such as "OnTime storage". */
function reasonFor({ name, text, keys }: Part, changes: readonly Change[] = []): string | null {
  const isWhole = name === undefined && keys.length === 0
  const start = isWhole ? 'the ' : `${text.split(' ', 2).join(' ')} `
  return /, since (.*)/.exec(changes.find((it) => it.text.startsWith(start))?.text ?? '')?.[1] ?? null
}

function withVersions({ configuration, file, workspace }: ZapDocument): Configuration['package'] {
  return configuration.package.map((entry) => {
    const resolved = resolvePackagePath(entry, file, workspace.env)
    if (entry.type === PACKAGE_TYPES.customXml || !('file' in resolved) || !isFile(resolved.file))
      return entry
    const { version } =
      (entry.type === PACKAGE_TYPES.dataModel
        ? workspace.pack(resolved.file, new Report())?.settings
        : workspace.templates(resolved.file, new Report())) ?? {}
    return version && String(version) !== String(entry.version) ? { ...entry, version } : entry
  })
}
