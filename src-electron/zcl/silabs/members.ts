import { hasUnconditionalMandatoryRule } from '#shared/conformance/conformance'
import type {
  AttributeDeclaration,
  CommandDeclaration,
  ElementDeclaration,
  EventDeclaration,
  Members,
  ReportingPolicy,
} from '#shared/model/declarations'
import { quietTypeName } from '#shared/values/shape'
import { childNamed, childrenNamed, type XmlElement } from '#electron/files/xml'
import { readConformance } from '../conformance-xml'
import type { XmlValues } from '../xml-values'
import { readAccess, readFields, readValue, readVersioning } from './common'

const REPORTING_POLICIES: readonly ReportingPolicy[] = ['mandatory', 'suggested', 'optional', 'prohibited']
const SIDES = ['client', 'server', 'either']
const PRIORITIES = ['debug', 'info', 'critical']

export function reportingPolicyNamed(name: string): ReportingPolicy {
  return REPORTING_POLICIES.find((policy) => policy === name) ?? 'optional'
}

/** Members inherit `vendor`, their cluster's manufacturer code, unless they have their own. */
export function readMembers(owner: XmlElement, vendor: number | null, values: XmlValues): Members {
  const read = <T>(tag: string, finish: (element: XmlElement, base: Base, values: XmlValues) => T) =>
    values.later(owner, () =>
      values
        .identified(childrenNamed(owner, tag), 'code')
        .map((element) => finish(element, readBase(element, vendor, values), values)),
    )
  return {
    attributes: read('attribute', readAttribute),
    commands: read('command', readCommand),
    events: read('event', readEvent),
  }
}

type Base = Omit<ElementDeclaration, 'name'>

function readBase(element: XmlElement, vendor: number | null, values: XmlValues): Base {
  const conformance = readConformance(element)
  const isOptionalByRule = conformance !== null && !hasUnconditionalMandatoryRule(conformance)
  return {
    code: values.integer(element, 'code'),
    ...element.at,
    ...readVersioning(element, conformance),
    manufacturerCode: values.optionalInteger(element, 'manufacturerCode') ?? vendor,
    description: childNamed(element, 'description')?.text.trim() ?? '',
    isOptional: values.optionalFlag(element, 'optional') ?? isOptionalByRule,
    conformance,
    access: readAccess(element),
  }
}

function readAttribute(element: XmlElement, base: Base, values: XmlValues): AttributeDeclaration {
  const { attributes } = element
  const value = readValue(element, values)
  const quality = childNamed(element, 'quality')
  const entryType = value.isArray ? value.typeName : attributes.entryType
  return {
    name: readAttributeName(element, values),
    ...base,
    ...value,
    typeName: entryType ?? value.typeName,
    isArray: entryType !== undefined,
    listTypeName:
      value.isArray || !attributes.entryType || /^array$/i.test(value.typeName)
        ? null
        : quietTypeName(value.typeName),
    side: values.expectedText(element, 'side', SIDES) ?? '',
    define: attributes.define ?? null,
    isReadable: values.optionalFlag(element, 'readable', true) ?? true,
    isFabricSensitive: childrenNamed(element, 'access').some((access) =>
      values.flag(access, 'fabricSensitive'),
    ),
    isSceneRequired: values.flag(element, 'sceneRequired') || values.flag(quality, 'scene'),
    isChangeOmitted: values.flag(quality, 'changeOmitted'),
    mustUseTimedWrite: values.flag(element, 'mustUseTimedWrite'),
    mustUseAtomicWrite: values.flag(element, 'mustUseAtomicWrite'),
    persistence: quality?.attributes.persistence ?? null,
    reportingPolicy: readReportingPolicy(element, values),
    reportMinInterval: values.optionalInteger(element, 'reportMinInterval'),
    reportMaxInterval: values.optionalInteger(element, 'reportMaxInterval'),
    reportableChange: attributes.reportableChange ?? null,
    reportableChangeLength: values.optionalInteger(element, 'reportableChangeLength'),
  }
}

/** Over the years the name has stood in the text, in `<description>` and in `name`. */
export function attributeName(element: XmlElement): string | undefined {
  const text = element.text.includes('\n') ? element.text.trim() : element.text
  return text || element.attributes.name || childNamed(element, 'description')?.text
}

function readAttributeName(element: XmlElement, values: XmlValues): string {
  const name = attributeName(element)
  if (!name) values.missing(element, 'name')
  return name ?? ''
}

function readReportingPolicy(element: XmlElement, values: XmlValues): ReportingPolicy | null {
  const isReportable = values.optionalFlag(element, 'reportable', null)
  if (isReportable !== null) return isReportable ? 'suggested' : 'optional'
  if (element.attributes.reportingPolicy === undefined) return null
  return reportingPolicyNamed(values.expectedText(element, 'reportingPolicy', REPORTING_POLICIES) ?? '')
}

function readCommand(element: XmlElement, base: Base, values: XmlValues): CommandDeclaration {
  return {
    name: values.text(element, 'name'),
    ...base,
    source: values.expectedText(element, 'source', SIDES) ?? '',
    responseName: element.attributes.response ?? null,
    isDefaultResponseEnabled: !values.flag(element, 'disableDefaultResponse'),
    isFabricScoped: values.flag(element, 'isFabricScoped'),
    isLargeMessage: values.flag(childNamed(element, 'quality'), 'largeMessage'),
    mustUseTimedInvoke: values.flag(element, 'mustUseTimedInvoke'),
    fields: readFields(element, 'arg', values),
  }
}

function readEvent(element: XmlElement, base: Base, values: XmlValues): EventDeclaration {
  return {
    name: values.text(element, 'name'),
    ...base,
    side: values.expectedText(element, 'side', SIDES) ?? '',
    priority: values.expectedText(element, 'priority', PRIORITIES),
    isFabricSensitive: values.flag(element, 'isFabricSensitive'),
    fields: readFields(element, 'field', values),
  }
}
