// Runs the rules over a dump.
import { filled, type Definition } from '#shared/diagnostics/diagnostic'
import { DESCRIPTOR_CLUSTER } from '#shared/model/lookup'
import { isStandardClusterId, isStandardDeviceTypeId } from '#shared/specification/identifiers'
import { isDefined, sortBy } from '#shared/util/collections'
import { placeOf, type Finding } from '../finding'
import { ruleWithCode } from '../rules'
import {
  checkedDump,
  clusterName,
  deviceTypeName,
  versionOf,
  type CheckedDump,
  type OpenDump,
} from './checked'
import type { DumpDetails, DumpReporter, DumpRule } from './rule'
import { DUMP_RULES } from './rules'

export interface DumpVerdict {
  readonly findings: readonly Finding[]
  /** The standard clusters and device types that a stand-in could not speak for, by name. */
  readonly unchecked: readonly string[]
}

export function validateDump(open: OpenDump): DumpVerdict {
  const device = checkedDump(open)
  const findings: Finding[] = []
  const reporter = (rule: DumpRule, checked: DumpDetails): DumpReporter => {
    return (name, fields, details) =>
      findings.push(
        findingOf(device, rule, rule.messages[name] as Definition, fields, { ...checked, ...details }),
      )
  }
  for (const rule of DUMP_RULES) rule.device?.(device, reporter(rule, {}))
  for (const checked of device.endpoints) {
    const { id: endpoint } = checked.endpoint
    for (const rule of DUMP_RULES) rule.endpoint?.(checked, reporter(rule, { endpoint }), device)
    for (const it of checked.servers)
      for (const rule of DUMP_RULES)
        rule.server?.(it, reporter(rule, { endpoint, cluster: it.server.id }), device)
  }
  return {
    findings: sortBy(findings, ({ severity }) => Number(severity === 'note')),
    unchecked: device.isExact ? [] : uncheckedIn(device),
  }
}

function findingOf(
  device: CheckedDump,
  rule: DumpRule,
  { severity, message, hint }: Definition,
  fields: Readonly<Record<string, string | number>>,
  { endpoint, cluster, side = 'server', element, at, within }: DumpDetails,
): Finding {
  const subject = {
    endpoint,
    ...(cluster !== undefined && { cluster: clusterName(device, cluster), side }),
    ...(element !== undefined && { element }),
  }
  const values = { place: placeOf(subject), endpoint, ...fields }
  const owner = within ?? cluster ?? (at === undefined ? undefined : DESCRIPTOR_CLUSTER)
  const { file, line, column } = device.dump.locate([endpoint, owner, at].filter(isDefined)) ?? {}
  const doubt = severity === 'error' ? doubtAbout(rule, device) : undefined
  return {
    file,
    line,
    column,
    severity: doubt === undefined ? severity : 'warning',
    code: rule.code,
    message: filled(message, values),
    hint: doubt ?? (hint && filled(hint, values)),
    ...subject,
    clusterId: cluster,
    predicts: ruleWithCode(rule.code)?.predicts,
    fields,
  }
}

/** Why what a rule has found may not be true of the device. */
function doubtAbout({ isTimeless, isAboutDump }: DumpRule, device: CheckedDump) {
  const { dump, isExact } = device
  if (isAboutDump && !dump.isVerbatim)
    return "this may be the controller's doing; a dump from zapline inspect has just what the device answers"
  // Versions have changed a cluster's rules without raising its revision.
  if (!isTimeless && !isExact)
    return `this is by ${versionOf(device)}, and the device's own version may differ`
  return undefined
}

function uncheckedIn(device: CheckedDump): string[] {
  const deviceTypes = device.endpoints.flatMap(({ endpoint, specified }) =>
    endpoint.deviceTypes
      .filter(({ code }) => isStandardDeviceTypeId(code) && !specified.some((it) => it.code === code))
      .map(({ code }) => deviceTypeName(device, code)),
  )
  const clusters = device.endpoints
    .flatMap(({ servers }) => servers)
    .filter(({ server, specified }) => isStandardClusterId(server.id) && !specified)
    .map(({ server }) => clusterName(device, server.id))
  return [...new Set([...deviceTypes, ...clusters])]
}
