import type { DataModel } from '../model/model'
import type { Project } from '../project/project'
import type { OptionView } from '../rest/session-views'
import { groupBy } from '../util/collections'
import { derived } from '../util/memo'

export const MANUFACTURER_CODE = 'manufacturerCodes'

/** Matter SDKs' manifests declare these, but only Zigbee's templates read them. */
const ZIGBEE_OPTIONS = ['commandDiscovery', 'defaultResponsePolicy']

const choicesByOption = derived(({ packs: [{ settings, declarations }] }: DataModel) => {
  const byOption = groupBy(
    [...settings.optionValues, ...declarations.optionValues()],
    ({ category }) => category,
  )
  return new Map(
    [...byOption].map(([key, known]) => [key, known.map(({ code, label }) => ({ value: code, label }))]),
  )
})

export function optionViews({ model, options }: Project): OptionView[] {
  const choices = choicesByOption(model)
  // A pack need not have a default for these, and for a manufacturer code none would be right.
  const unset = [...ZIGBEE_OPTIONS.filter((key) => choices.has(key)), MANUFACTURER_CODE]
  const keys =
    model.category === 'matter'
      ? [...options.keys()].filter((key) => !ZIGBEE_OPTIONS.includes(key))
      : [...new Set([...options.keys(), ...unset])]
  return keys.map((key) => ({ key, value: options.get(key) ?? null, choices: choices.get(key) ?? [] }))
}
