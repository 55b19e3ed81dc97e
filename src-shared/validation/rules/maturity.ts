// Rules about what is too new or too old for the version of the specification that counts.
import { verdictOnCluster } from '#shared/conformance/demands'
import { requiresSide, titleOf } from '#shared/conformance/device-rules'
import { evaluate } from '#shared/conformance/evaluate'
import { error, note, warning } from '#shared/diagnostics/diagnostic'
import { CLUSTER_REVISION } from '#shared/model/lookup'
import { clusterPath, deviceTypePath, serversOf } from '#shared/project/project'
import { deviceTypesOf } from '#shared/project/tree'
import {
  clusterRevision,
  deviceTypeRevision,
  exactVersion,
  isStandardCluster,
  isStandardDeviceType,
  specifiedDeviceType,
} from '#shared/specification/lookup'
import type { SpecifiedElement } from '#shared/specification/specification'
import { parseSmallInteger } from '#shared/values/numbers'
import { pathTo, settingTo, type CheckedCluster } from '../checked'
import { defineRule, offered } from '../rule'
import { detailsOf, kindOf } from './elements'

const enabledIn = ({ features, elements }: CheckedCluster) =>
  [...features, ...elements].filter(({ isOn }) => isOn)

const isDemanded = ({ cluster, demands, address }: CheckedCluster) =>
  demands.some((it) => it.cluster === cluster && requiresSide(it.requirement, address.side))

function isUnspecified({ model, cluster }: CheckedCluster): boolean {
  const { specification, isExact } = model.authority()
  return isExact && isStandardCluster(cluster) && !specification?.clusterCodes.has(cluster.code)
}

const provisional = defineRule({
  code: 'provisional',
  summary: 'Something provisional is enabled',
  messages: {
    default: warning('{place}: {what} is provisional, so a device that has it cannot be certified'),
  },
  explanation:
    'The specification has it on trial. That is fine for a prototype, but certification refuses it. Where only the XML says so, what the device could not do without is not reported.',
  predicts: ['TC-IDM-10.2', 'TC-IDM-10.5'],
  check: {
    endpoint({ project: { model }, endpoint }, report) {
      for (const deviceType of deviceTypesOf(endpoint).flatMap(
        (it) => specifiedDeviceType(model, it) ?? [],
      )) {
        for (const setting of serversOf(endpoint)) {
          const { code, name } = setting.cluster
          const listed = deviceType.requirements.find(
            ({ cluster, side }) => cluster === code && side === 'server',
          )
          if (!listed || verdictOnCluster(deviceType, listed).status !== 'provisional') continue
          if (model.authority().specification?.cluster(code)?.isProvisional) continue
          report(
            'default',
            { what: `its use in ${deviceType.name}` },
            { at: clusterPath(setting), about: { cluster: name, side: 'server' } },
          )
        }
      }
    },
    cluster(checked, report) {
      const { cluster, specified } = checked
      // Certification does not look into a vendor's cluster.
      if (isUnspecified(checked) || !isStandardCluster(cluster)) return
      // A cluster's one finding stands for its parts.
      if (specified?.isProvisional ?? cluster.apiMaturity === 'provisional') {
        if (specified ?? !isDemanded(checked))
          report('default', { what: 'the cluster' }, { at: checked.pathOf() })
        return
      }
      for (const { element, status, eventually, authority } of enabledIn(checked)) {
        if (status === 'provisional' && authority !== 'xml' && (specified ?? eventually === 'optional'))
          report('default', { what: `${kindOf(element)} ${element.name}` }, detailsOf(checked, element))
      }
    },
  },
})

const deprecated = defineRule({
  code: 'deprecated',
  summary: 'Something deprecated is enabled',
  messages: { default: warning('{place}: {what} is deprecated') },
  explanation:
    'A new device may not have it. Taking it out of a device that has shipped can break a controller that uses it.',
  predicts: ['TC-IDM-10.2'],
  check: {
    cluster(checked, report) {
      if (
        checked.cluster.apiMaturity === 'deprecated' &&
        !checked.specified &&
        !isUnspecified(checked) &&
        !isDemanded(checked)
      )
        report('default', { what: 'the cluster' }, { at: checked.pathOf() })
      for (const { element } of enabledIn(checked).filter(({ status }) => status === 'deprecated')) {
        const fix = offered(...checked.switching(element, false))
        report('default', { what: `${kindOf(element)} ${element.name}` }, detailsOf(checked, element, fix))
      }
    },
  },
})

const notInSpecification = defineRule({
  code: 'not-in-specification',
  summary: 'The XML has something that the specification lacks',
  messages: {
    default: warning(
      '{place}: {what} is not in {version}, so a device that has it cannot be certified for that version',
    ),
  },
  explanation:
    "An SDK's XML runs ahead of the specification that it declares, and keeps some things that were dropped. That is no fault of the file, so this is a warning. `--spec` chooses another version.",
  predicts: ['TC-IDM-10.2', 'TC-IDM-10.5'],
  protocol: 'matter',
  check: {
    endpoint({ project: { model }, endpoint: { type } }, report) {
      const version = exactVersion(model)
      for (const { deviceType, index } of type.deviceTypes) {
        if (
          version &&
          isStandardDeviceType(deviceType) &&
          !model.authority().specification?.deviceTypeCodes.has(deviceType.code)
        )
          report(
            'default',
            { what: `the device type ${titleOf(deviceType)}`, version },
            { at: deviceTypePath(type, index) },
          )
      }
    },
    cluster(checked, report) {
      const version = exactVersion(checked.model)
      if (!version) return
      if (isUnspecified(checked))
        report('default', { what: 'the cluster', version }, { at: checked.pathOf() })
      for (const { element } of enabledIn(checked).filter(({ authority }) => authority === 'xml')) {
        const fix = offered(...checked.switching(element, false))
        report(
          'default',
          { what: `${kindOf(element)} ${element.name}`, version },
          detailsOf(checked, element, fix),
        )
      }
    },
  },
})

const notInXml = defineRule({
  code: 'not-in-xml',
  summary: 'The specification requires something that the XML lacks',
  messages: { default: note('{place}: {version} requires {what}, which the data model does not have') },
  explanation:
    'No file can enable it with this data model, so the file is not at fault. Certification still asks for it: move to an SDK that has it, or add it with custom XML.',
  predicts: ['TC-IDM-10.2', 'TC-IDM-10.5'],
  protocol: 'matter',
  check: {
    endpoint({ project: { model }, endpoint: { type } }, report) {
      const version = exactVersion(model)
      for (const { deviceType, index } of type.deviceTypes) {
        const specified = specifiedDeviceType(model, deviceType)
        for (const it of specified?.requirements ?? []) {
          if (!version || !specified || model.clustersByCode.has(it.cluster)) continue
          const name = model.authority().specification?.cluster(it.cluster)?.name
          if (name && verdictOnCluster(specified, it).status === 'mandatory')
            report('default', { what: `the cluster ${name}`, version }, { at: deviceTypePath(type, index) })
        }
      }
    },
    cluster({ model, cluster, specified, facts, defaults, setting }, report) {
      const version = exactVersion(model)
      if (!version || !specified || !facts || defaults.decided.server) return
      const check = (
        kind: string,
        rules: readonly SpecifiedElement[],
        known: readonly { code: number }[],
      ) => {
        for (const { code, name, conformance } of rules) {
          if (
            conformance &&
            !known.some((it) => it.code === code) &&
            evaluate(conformance, facts).status === 'mandatory'
          )
            report(
              'default',
              { what: `${kind} ${name}`, version },
              { at: clusterPath(setting), about: { element: name } },
            )
        }
      }
      check('attribute', specified.attributes, cluster.attributes)
      check(
        'command',
        specified.commands.filter(({ source }) => source === 'client'),
        cluster.commands,
      )
    },
  },
})

const revisionDrift = defineRule({
  code: 'revision-drift',
  summary: 'A revision is not the current one',
  messages: {
    default: warning('{place}: {what} is {stored}, and the data model is at {declared}'),
    specified: error('{place}: {what} is {stored}, and {version} has {declared}'),
  },
  explanation:
    'A device reports the revision of each cluster and device type, and certification wants that of the specification. ' +
    'A revision promises behaviour, so see that the firmware has it before you take the fix. Where only the XML is known, this is a warning.',
  predicts: ['TC-IDM-10.3', 'TC-IDM-10.6'],
  check: {
    endpoint({ project: { model }, endpoint: { id, type } }, report) {
      for (const { deviceType, index, version: stored } of type.deviceTypes) {
        const [declared, specified] = [
          deviceTypeRevision(model, deviceType),
          specifiedDeviceType(model, deviceType),
        ]
        const version = exactVersion(model)
        // The XML gives a device type with no revision the first, so only a later one is known to be meant.
        if (
          stored === declared ||
          (!specified && (declared <= 1 || (version && isStandardDeviceType(deviceType))))
        )
          continue
        const fields = { what: `the revision of ${titleOf(deviceType)}`, stored, declared }
        const details = {
          at: ['endpointTypes', type.index, 'deviceVersions', index],
          fix: offered(`set it to ${declared}`, {
            op: 'setDeviceType',
            endpoint: id,
            deviceType: deviceType.name,
            version: declared,
          }),
        }
        if (specified && version) report('specified', { ...fields, version }, details)
        else report('default', fields, details)
      }
    },
    attribute(checked, report) {
      const { owner, attribute, setting } = checked
      if (
        attribute.code !== CLUSTER_REVISION ||
        !owner.defaults.decided.defaultOf(attribute) ||
        isUnspecified(owner)
      )
        return
      const [declared, stored] = [
        clusterRevision(owner.model, owner.cluster, owner.entry),
        parseSmallInteger(setting.defaultValue ?? ''),
      ]
      if (declared === undefined || stored === declared) return
      const version = owner.specified && exactVersion(owner.model)
      const fields = { what: attribute.name, stored: stored ?? 'unset', declared }
      const details = {
        at: pathTo(checked, 'defaultValue'),
        fix: offered(...settingTo(checked, String(declared))),
      }
      if (version) report('specified', { ...fields, version }, details)
      else report('default', fields, details)
    },
  },
})

export const maturityRules = [provisional, deprecated, notInSpecification, notInXml, revisionDrift]
