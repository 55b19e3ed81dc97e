import os from 'node:os'
import type { Report } from '#shared/diagnostics/report'

/** Matter needs IPv6 on a real interface. A link-local address is enough. */
export function hasIpv6(report: Report): boolean {
  const addresses = Object.values(os.networkInterfaces()).flatMap((list) => list ?? [])
  if (addresses.some(({ family, internal }) => family === 'IPv6' && !internal)) return true
  report.add('no-ipv6', undefined, {})
  return false
}
