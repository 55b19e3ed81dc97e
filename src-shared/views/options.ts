import type { DataModel } from '../model/model'
import type { Project } from '../project/project'
import type { OptionView } from '../rest/session-views'
import { groupBy } from '../util/collections'
import { derived } from '../util/memo'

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
  return [...options]
    .filter(([key]) => model.category !== 'matter' || !ZIGBEE_OPTIONS.includes(key))
    .map(([key, value]) => ({ key, value, choices: choicesByOption(model).get(key) ?? [] }))
}
