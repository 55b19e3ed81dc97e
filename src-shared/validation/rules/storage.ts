// Rules about where attributes are kept.
import { STORAGE_OPTIONS } from '#shared/configuration/configuration'
import { catalogue } from '#shared/diagnostics/catalogue/index'
import { warning } from '#shared/diagnostics/diagnostic'
import { RESTORED_AT_START_UP } from '#shared/specification/agreements'
import { listOf } from '#shared/util/words'
import { shapeOf, storedTypeName } from '#shared/values/shape'
import { fullNameOf, pathTo } from '../checked'
import { defineRule, offered } from '../rule'

const invalidStorage = defineRule({
  code: 'invalid-storage',
  summary: 'A storage option is unknown',
  messages: { default: catalogue['invalid-storage'] },
  explanation: 'An attribute is kept in RAM, in NVM, or by the application (External).',
  check: {
    attribute(checked, report) {
      const { owner, attribute, setting } = checked
      if (STORAGE_OPTIONS.some((option) => option === setting.storage)) return
      const fix = offered('keep it in RAM', owner.changing(attribute, { storage: 'RAM' }))
      report(
        'default',
        { attribute: fullNameOf(checked), storage: String(setting.storage) },
        { at: pathTo(checked, 'storageOption'), fix },
      )
    },
  },
})

const unstorableAttribute = defineRule({
  code: 'unstorable-attribute',
  summary: 'The attribute table cannot hold a type',
  messages: { default: catalogue['unstorable-attribute'] },
  explanation:
    'The table has a fixed size for each attribute, so the application must serve lists and structures.',
  check: {
    attribute(checked, report) {
      const { owner, attribute, setting } = checked
      const isStored = setting.storage === 'RAM' || setting.storage === 'NVM'
      if (!isStored || shapeOf(attribute).kind !== 'opaque' || attribute.maxLength) return
      const fix = offered('make it External', owner.changing(attribute, { storage: 'External' }))
      report(
        'default',
        { attribute: fullNameOf(checked), type: storedTypeName(attribute) },
        { at: pathTo(checked, 'storageOption'), fix },
      )
    },
  },
})

const volatileStartUp = defineRule({
  code: 'volatile-start-up',
  summary: 'A start-up attribute is lost at a restart',
  messages: { default: warning('{place}: {name} has no effect after a restart, with {volatile} in RAM') },
  explanation:
    'An attribute such as StartUpOnOff says what the device does when it gets power, so it must be in NVM, and so must the state that it can restore. ' +
    "The cluster's own certification test restarts the device. It is a warning because an application can keep the values itself.",
  protocol: 'matter',
  check: {
    attribute(checked, report) {
      const { owner, attribute, setting } = checked
      if (!/^StartUp[A-Z]/.test(attribute.name) || !attribute.isWritable || owner.defaults.decided.server)
        return
      const restored = RESTORED_AT_START_UP[owner.cluster.code]?.[attribute.name]
      const volatile = [setting, ...owner.setting.attributes.filter((it) => it.attribute.name === restored)]
        .filter(({ isIncluded, storage }) => isIncluded && storage === 'RAM')
        .map((it) => it.attribute)
      if (volatile.length === 0) return
      const names = listOf(
        volatile.map(({ name }) => name),
        'and',
      )
      const fix = offered(
        `keep ${names} in NVM`,
        ...volatile.map((it) => owner.changing(it, { storage: 'NVM' })),
      )
      report(
        'default',
        { name: attribute.name, volatile: names },
        { at: pathTo(checked, 'storageOption'), fix },
      )
    },
  },
})

export const storageRules = [invalidStorage, unstorableAttribute, volatileStartUp]
