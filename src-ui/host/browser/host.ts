import type { RendererApi } from '#shared/renderer-api'
import { createClient } from '#shared/rest/client'
import { showDialog } from '../../common/dialogs'
import { browserConnection } from './connection'
import PathPicker from './PathPicker.vue'
import { placeInAddress, systemTheme } from './window'

export function browserHost(): RendererApi {
  const connection = browserConnection()
  const { listFolder } = createClient(connection.send)
  let wouldLoseWork = false
  addEventListener('beforeunload', (event) => {
    if (wouldLoseWork) event.preventDefault()
  })

  return {
    ...connection,
    place: placeInAddress(),
    theme: systemTheme(),
    hasMenus: false,
    // A browser's own dialog never tells a page where a file is.
    pickPath: (request) => showDialog<string>(PathPicker, { request, listFolder }),
    showDocument(state) {
      wouldLoseWork = Boolean(state?.isDirty || state?.hasUnsavedDesign)
      document.title = state ? `${state.isDirty ? '● ' : ''}${state.name} – Zapline` : 'Zapline'
    },
  }
}
