// Where a window is: `/SESSION/1/0x0006/server` is a cluster on endpoint 1.
import type { Target } from '#shared/rest/shapes'

const NAMED_PAGES = ['project', 'footprint', 'device', 'run'] as const

export type Page = Target | (typeof NAMED_PAGES)[number]

export interface WindowAddress {
  readonly session?: string
  /** Without one, the editor chooses. */
  readonly page?: Page
}

export function parseAddress(text: string): WindowAddress {
  const [session, first, cluster, side] = text.split('/').filter(Boolean)
  const named = NAMED_PAGES.find((it) => it === first)
  if (named) return { session, page: named }
  if (!/^\d+$/.test(first ?? '')) return { session }
  const endpoint = Number(first)
  return {
    session,
    page:
      cluster === undefined ? { endpoint } : { endpoint, cluster, side: side === 'client' ? side : 'server' },
  }
}

export function addressText({ session, page }: WindowAddress): string {
  const parts = typeof page === 'object' ? [page.endpoint, page.cluster, page.cluster && page.side] : [page]
  return `/${[session, ...parts].filter((part) => part !== undefined).join('/')}`
}
