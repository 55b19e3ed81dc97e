// What the Matter SDK asserts when it starts.
import { attributeEntryFor, featureMapOf } from '#shared/configuration/entries'
import { error } from '#shared/diagnostics/diagnostic'
import { nextDefault } from '#shared/operations/starting-values'
import { hex } from '#shared/values/numbers'
import { pathTo, settingTo } from '../checked'
import { defineRule, offered, required } from '../rule'
import { detailsOf } from './elements'

const abortsAtBoot = defineRule({
  code: 'aborts-at-boot',
  summary: 'The SDK aborts when the device starts',
  messages: {
    default: error(
      '{place}: {name} starts as {value}, and the SDK aborts at boot unless it is at {bound} {limit}',
    ),
    missing: error(
      '{place}: the SDK aborts at boot unless {name} is enabled and stored, since it reads its default',
    ),
    features: error('{place}: FeatureMap is {value}, and the SDK aborts at boot unless it has {wanted}'),
  },
  explanation:
    'Some code-driven servers read their set-up from the file and check it with VerifyOrDie, so the firmware builds and then never starts. An unset default is 0.',
  protocol: 'matter',
  check: {
    cluster(checked, report) {
      const { decided } = checked.defaults
      const [wanted, holds] = decided.server?.features ?? []
      const map = featureMapOf(checked.entry)
      if (wanted && decided.features && !holds?.(map))
        report(
          'features',
          { value: hex(map), wanted },
          { at: checked.featureMapPath, about: { element: 'FeatureMap' } },
        )
      for (const attribute of decided.server?.needs
        ? checked.cluster.attributes.filter((it) => decided.needs(it))
        : []) {
        const isEnabled = attributeEntryFor(checked.entry, attribute)?.included === 1
        if (isEnabled && (attribute.isArray || decided.defaultOf(attribute))) continue
        const fix = isEnabled
          ? offered('keep it in RAM', checked.changing(attribute, { storage: 'RAM' }))
          : required(...checked.switching(attribute, true))
        report('missing', { name: attribute.name }, detailsOf(checked, attribute, fix))
      }
    },
    attribute(checked, report) {
      const { owner, attribute } = checked
      const breach = owner.defaults.decided.server && owner.defaults.breachOf(attribute)
      if (breach?.source !== 'boot') return
      const better = nextDefault(owner.defaults, attribute)
      report(
        'default',
        {
          name: attribute.name,
          value: String(breach.value),
          bound: breach.end === 'min' ? 'least' : 'most',
          limit: String(breach.limit),
        },
        {
          at: pathTo(checked, 'defaultValue'),
          fix: better === undefined ? undefined : offered(...settingTo(checked, better)),
        },
      )
    },
  },
})

export const bootRules = [abortsAtBoot]
