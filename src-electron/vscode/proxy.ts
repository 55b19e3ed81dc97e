// The routes that a webview may use. It gets its own session, and nothing that saves, opens or stops.
import type { ApiRequest, ApiResponse, Send } from '#shared/rest/client'
import { requestFor } from '#shared/rest/client'
import type { RouteName } from '#shared/rest/routes'
import { isRecord } from '#shared/util/collections'
import type { EditorDocument } from './document'
import { permitTemplates } from './trust'

const EDITING: readonly RouteName[] = [
  'apply',
  'applyForPatches',
  'fix',
  'addPackage',
  'saveDesign',
  'applyReview',
  'locateSdk',
]
const RUNNING_TEMPLATES: readonly RouteName[] = ['preview', 'generate', 'trust']
const WRITING_OTHER_FILES: readonly RouteName[] = ['exportPics', 'ignore', 'stopIgnoring']
const RUNNING_DEVICE: readonly RouteName[] = ['runningDevice', 'runDevice', 'stopDevice', 'askDevice']
const READING: readonly RouteName[] = [
  'settings',
  'session',
  'unvalidatedSession',
  'deviceTypes',
  'clusters',
  'cluster',
  'search',
  'distrust',
  'designs',
  'checkDesign',
  'review',
  'tryReview',
  'sdks',
]

export function forward(
  document: EditorDocument,
  send: Send,
  { route, input }: ApiRequest,
): Promise<ApiResponse> {
  if (
    ![...EDITING, ...RUNNING_TEMPLATES, ...WRITING_OTHER_FILES, ...RUNNING_DEVICE, ...READING].includes(
      route,
    ) ||
    !isRecord(input)
  )
    throw new Error(`${route} is VS Code's to do`)
  return document[EDITING.includes(route) ? 'edit' : 'read'](async (session, client) => {
    if (RUNNING_TEMPLATES.includes(route))
      await permitTemplates(client, String(route === 'trust' ? input.path : input.templates))
    return send(requestFor(route, 'session' in input ? { ...input, session } : input))
  })
}
