// Options and packages: the parts of a configuration that belong to no endpoint.
import { PACKAGE_TYPES, type PackageEntry } from '../configuration/configuration'
import { inserted } from '../configuration/new-entries'
import { compareBy } from '../util/collections'
import { isSameJson } from '../util/json-diff'
import { didYouMean } from '../util/suggest'
import type { Draft } from './draft'
import type { OperationOf } from './operation'
import { refuse } from './refusal'

export function setOption(draft: Draft, { key, value }: OperationOf<'setOption'>): void {
  const options = draft.configuration.keyValuePairs
  const current = options.find((option) => option.key === key)
  if ((current?.value ?? null) === value) return
  const wanted = value === null ? [] : [{ ...current, key, value }]
  const keyValuePairs = current
    ? options.flatMap((option) => (option === current ? wanted : option))
    : inserted(options, { key, value }, compareBy([(option) => option.key]))
  draft.update({ keyValuePairs })
  draft.changes.push({ text: `option ${key} ${current?.value ?? 'unset'} → ${value ?? 'unset'}` })
}

const TYPE_ORDER: readonly string[] = Object.values(PACKAGE_TYPES)

export function addPackage(draft: Draft, operation: OperationOf<'addPackage'>): void {
  const { pathRelativity = 'relativeToZap', path, type, category, version, description } = operation
  const entry: PackageEntry = { pathRelativity, path, type, category, version, description }
  const packages = draft.configuration.package
  const isRival = (other: PackageEntry) =>
    other.type === type &&
    (type === PACKAGE_TYPES.customXml
      ? other.path === path
      : !category || !other.category || other.category === category)
  const rival = packages.find(isRival)
  const replacement = { ...rival, ...entry }
  if (rival && isSameJson(rival, replacement)) return
  draft.update({
    package: rival
      ? packages.map((other) => (other === rival ? replacement : other))
      : inserted(packages, entry, compareBy([(other) => TYPE_ORDER.indexOf(other.type)])),
  })
  const move =
    rival?.path === path
      ? `${path} ${rival.version ?? 'unversioned'} → ${version ?? 'unversioned'}`
      : `${rival?.path} → ${path}`
  draft.changes.push({ text: rival ? `package ${move}` : `package ${path} added` })
}

export function removePackage(draft: Draft, { path }: OperationOf<'removePackage'>): void {
  const packages = draft.configuration.package
  if (!packages.some((entry) => entry.path === path)) {
    refuse(
      'unknown-name',
      { within: 'the file', kind: 'package', name: path },
      didYouMean(
        path,
        packages.map((entry) => entry.path),
      ),
    )
  }
  draft.update({ package: packages.filter((entry) => entry.path !== path) })
  draft.changes.push({ text: `package ${path} removed` })
}
