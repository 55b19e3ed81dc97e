// Findings that a project has chosen to live with.
import type { Place } from '../diagnostics/diagnostic'
import { diagnose } from '../diagnostics/report'
import { looseName } from '../util/suggest'
import type { Finding } from './finding'

/** What it leaves out can be anything. */
export interface Ignore extends Pick<
  Finding,
  'code' | 'protocol' | 'endpoint' | 'cluster' | 'side' | 'element'
> {
  readonly reason: string
  readonly at?: Place
}

export interface IgnoredFinding extends Finding {
  readonly reason: string
}

export function isCoveredBy(finding: Finding, ignore: Ignore): boolean {
  const isSame = (key: 'protocol' | 'endpoint' | 'cluster' | 'side' | 'element') =>
    ignore[key] === undefined ||
    (finding[key] !== undefined && looseName(String(ignore[key])) === looseName(String(finding[key])))
  return (
    ignore.code === finding.code &&
    (['protocol', 'endpoint', 'cluster', 'side', 'element'] as const).every(isSame)
  )
}

export function setAside(
  all: readonly Finding[],
  ignores: readonly Ignore[],
): { findings: Finding[]; ignored: IgnoredFinding[] } {
  const findings: Finding[] = []
  const ignored: IgnoredFinding[] = []
  for (const finding of all) {
    const ignore = ignores.find((it) => isCoveredBy(finding, it))
    if (ignore) ignored.push({ ...finding, reason: ignore.reason })
    else findings.push(finding)
  }
  return { findings, ignored }
}

export function unusedIgnores(ignores: readonly Ignore[], ignored: readonly Finding[]): Finding[] {
  return ignores
    .filter((ignore) => !ignored.some((it) => isCoveredBy(it, ignore)))
    .map(({ code, at }) => diagnose('unused-ignore', at, { code }))
}
