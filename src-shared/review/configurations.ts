import { PACKAGE_TYPES, type Configuration, type PackageEntry } from '../configuration/configuration'
import type { Report } from '../diagnostics/report'
import { packageKeyOf } from '../merge/configurations'
import { follow, isNew, nameOf } from '../merge/family'
import { Merge } from '../merge/three-way'
import { soundTree } from '../merge/tree'
import { ABSENT, assembled, titleOf, tracesOf, wholesOf, type Whole } from '../merge/wholes'
import type { DataModel } from '../model/model'
import { compareBy } from '../util/collections'
import { Blend, blendList, type Part, type Wording } from './blend'
import { blendClusters } from './clusters'
import { endpointWording } from './wording'

const plain = (text: string): Wording => ({ text, isBreaking: false })
const TYPE_ORDER: readonly string[] = Object.values(PACKAGE_TYPES)

/** The way from one configuration to another. The data models only supply names. */
export class Parts {
  readonly all: readonly Part[]
  readonly #before: Configuration
  readonly #after: Configuration
  readonly #models: readonly DataModel[]
  readonly #wholes: readonly [readonly Whole[], readonly Whole[]]

  constructor(before: Configuration, after: Configuration, models: readonly DataModel[]) {
    this.#before = before
    this.#after = after
    this.#models = models
    this.#wholes = pairedWholes(before, after)
    const all: Part[] = []
    this.#walk(new Blend((part) => all.push(part) < 0))
    this.all = all
  }

  /** The first configuration with these parts of the second. None and all give the two exactly. */
  taking(taken: ReadonlySet<Part>, report: Report): Configuration | undefined {
    if (taken.size === 0) return this.#before
    if (taken.size === this.all.length) return this.#after
    let position = 0
    const { settings, wholes } = this.#walk(new Blend(() => taken.has(this.all[position++] as Part)))
    const check = new Merge('ours')
    soundTree(check, wholes, this.#wholes)
    const [endpoint] = check.conflicts[0]?.place ?? []
    if (endpoint === undefined) return { ...settings, ...assembled(wholes, this.#before, this.#wholes[0]) }
    report.add('unsound-choice', undefined, { endpoint })
    return undefined
  }

  #walk(blend: Blend) {
    const settings = blendSettings(blend, this.#before, this.#after)
    const wholes = blendList(
      this.#wholes,
      ({ key }) => key,
      (a, b) => a.entry.endpointId - b.entry.endpointId,
      (was, is, either) => {
        const within = blend.within(titleOf(either))
        if (was && is) return this.#endpoint(within, was, is)
        return within.either(undefined, was, is, () => {
          const { text = '', isBreaking = false } = endpointWording(this.#models, was, is) ?? {}
          return {
            text: `${either.type.deviceTypes.length > 0 ? 'endpoint with' : 'endpoint'} ${text}`,
            isBreaking,
          }
        })
      },
    )
    return { settings, wholes }
  }

  #endpoint(blend: Blend, was: Whole, is: Whole): Whole {
    const models = this.#models
    const entry = blend.record(undefined, [was.entry, is.entry], (a, b) =>
      a.endpointId === b.endpointId
        ? endpointWording(models, { ...was, entry: a }, { ...was, entry: b })
        : { text: `number ${a.endpointId} → ${b.endpointId}`, isBreaking: true },
    )
    const parentOf = ({ parent }: Whole) =>
      parent === null ? 'none' : nameOf(parent).replace(ABSENT, 'endpoint ')
    const parent = blend.either('parent', was.parent, is.parent, () => ({
      text: `parent ${parentOf(was)} → ${parentOf(is)}`,
      isBreaking: true,
    }))
    // The file repeats the device types in several keys, which have to agree.
    const deviceTypes = Object.keys({ ...was.type, ...is.type }).filter((key) => key.startsWith('device'))
    const type = blend.record(
      undefined,
      [was.type, is.type],
      (a, b) => endpointWording(models, { ...was, type: a }, { ...was, type: b }),
      { groups: [deviceTypes], except: ['clusters'] },
    )
    const clusters = blendClusters(blend, models, [was.type.clusters, is.type.clusters])
    return { ...was, entry, parent, type: { ...type, clusters } }
  }
}

/** Each endpoint has one key in both. One that takes the number of another that is gone counts as that one. */
function pairedWholes(before: Configuration, after: Configuration): [Whole[], Whole[]] {
  const { base, ours } = follow([before, after].map(tracesOf))
  const kept = new Set(ours.values())
  const gone = new Set([...base.values()].filter((key) => !kept.has(key)))
  const keys = [...ours].map(
    ([trace, key]) => [trace, isNew(key) && gone.delete(nameOf(key)) ? nameOf(key) : key] as const,
  )
  return [wholesOf(before, base), wholesOf(after, new Map(keys))]
}

function blendSettings(blend: Blend, before: Configuration, after: Configuration): Configuration {
  const keyValuePairs = blendList(
    [before.keyValuePairs, after.keyValuePairs],
    ({ key }) => key,
    compareBy([({ key }) => key]),
    (was, is, { key }) =>
      blend.either(`option ${key}`, was, is, () =>
        plain(`option ${key} ${was?.value ?? 'unset'} → ${is?.value ?? 'unset'}`),
      ),
  )
  const packages = blendList(
    [before.package, after.package],
    packageKeyOf,
    compareBy([({ type }) => TYPE_ORDER.indexOf(type)]),
    (was, is, { path }) => blend.either(`package ${path}`, was, is, () => packageWording(path, was, is)),
  )
  const rest = blend.record(undefined, [before, after], () => undefined, {
    groups: [['fileFormat', 'featureLevel', 'creator', 'creatorHash', 'creatorDate']],
    except: ['keyValuePairs', 'package', 'endpoints', 'endpointTypes'],
  })
  return { ...rest, keyValuePairs, package: packages }
}

function packageWording(path: string, was: PackageEntry | undefined, is: PackageEntry | undefined): Wording {
  if (!was || !is) return plain(`package ${path} ${is ? 'added' : 'removed'}`)
  if (was.path !== is.path) return plain(`package ${was.path} → ${is.path}`)
  if (was.version !== is.version)
    return plain(`package ${path} version ${was.version ?? 'unset'} → ${is.version ?? 'unset'}`)
  return { ...plain(`the description of package ${path}`), isMinor: true }
}
