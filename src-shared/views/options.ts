import type { Project } from '../project/project'
import type { OptionView } from '../rest/session-views'

/** Matter SDKs' manifests declare these, but only Zigbee's templates read them. */
const ZIGBEE_OPTIONS = ['commandDiscovery', 'defaultResponsePolicy']

export function optionViews({ model, options }: Project): OptionView[] {
  const [{ settings, declarations }] = model.packs
  const known = [...settings.optionValues, ...declarations.optionValues()]
  return [...options]
    .filter(([key]) => model.category !== 'matter' || !ZIGBEE_OPTIONS.includes(key))
    .map(([key, value]) => ({
      key,
      value,
      choices: known
        .filter(({ category }) => category === key)
        .map(({ code, label }) => ({ value: code, label })),
    }))
}
