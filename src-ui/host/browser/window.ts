// What any host with an address bar's worth of state has in common.
import type { RendererApi } from '#shared/renderer-api'

export function placeInAddress(): RendererApi['place'] {
  return {
    read: () => location.hash.slice(1),
    write(place, replaces) {
      history[replaces ? 'replaceState' : 'pushState'](null, '', `#${place}`)
    },
    onChange(listener) {
      addEventListener('popstate', listener)
    },
  }
}

export function systemTheme(): RendererApi['theme'] {
  const query = matchMedia('(prefers-color-scheme: dark)')
  return {
    isFixed: false,
    isDark: () => query.matches,
    onChange(listener) {
      query.addEventListener('change', listener)
    },
  }
}
