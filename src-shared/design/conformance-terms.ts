import type { Condition } from '../conformance/conformance'
import type { DataModel } from '../model/model'
import { looseName } from '../util/suggest'
import { extendedCluster } from './choices'
import type { Terms } from './conformance-text'
import type { Design } from './design'

/** A design's features, by either of their names, and then its attributes and commands. */
export function termsOf(design: Design, model: DataModel): Terms {
  const extended = extendedCluster(design, model)
  const features = [
    ...design.features.map(({ name, abbreviation }) => ({ name, code: abbreviation })),
    ...(extended?.features ?? []),
  ]
  return (word): Condition | undefined => {
    if (looseName(word) === '') return undefined
    const isIt = ({ name }: { name: string }) => looseName(name) === looseName(word)
    const feature = features.find(({ code }) => code === word) ?? features.find(isIt)
    if (feature) return { kind: 'feature', name: feature.code }
    for (const kind of ['attribute', 'command'] as const) {
      const element = [...design[`${kind}s`], ...(extended?.[`${kind}s`] ?? [])].find(isIt)
      if (element) return { kind, name: element.name }
    }
    return undefined
  }
}
