// Moving a file to another SDK or data model. Only paths change at once, and the rest is offered.
import { shallowRef, type ShallowRef } from 'vue'
import type { SessionView } from '#shared/rest/session-views'
import { derived } from '#shared/util/memo'
import type { Editor } from '../state/editor'

/** How many changes the data model that was chosen at this position of the history calls for. */
export const sdkOfferOf = derived<Editor, [], ShallowRef<{ amount: number; position: number } | undefined>>(
  () => shallowRef(),
)

export const lacksSdk = ({ packages, hasModel, problems }: SessionView) =>
  (!hasModel && packages.some(({ kind, state }) => kind === 'dataModel' && state === 'missing')) ||
  problems.some(({ code }) => code === 'missing-templates')

async function offerTheRest(editor: Editor): Promise<void> {
  const { hasModel, history } = editor.view.value
  const { items = [] } = hasModel ? await editor.client.review({ session: editor.id, subject: 'sdk' }) : {}
  sdkOfferOf(editor).value =
    items.length > 0 ? { amount: items.length, position: history.position } : undefined
}

/** Without a folder it asks for one. */
export async function locateSdk(editor: Editor, known?: string): Promise<void> {
  const { client, host, id: session } = editor
  const folder =
    known ??
    (await host.pickPath({
      purpose: 'folder',
      title: 'Locate SDK',
      suffixes: [],
      folder: editor.files.folder,
    }))
  if (folder === undefined) return
  // A file without its data model opened on its packages, which is not what it was opened for.
  const hadModel = editor.view.value.hasModel
  const firstPage = ({ endpoints }: SessionView) => {
    const first = endpoints.find(({ id }) => id > 0) ?? endpoints[0]
    return first && !hadModel ? { endpoint: first.id } : undefined
  }
  if (await editor.edit(() => client.locateSdk({ session, folder }), firstPage)) await offerTheRest(editor)
}

export async function choosePackage(editor: Editor, path: string, isDataModel: boolean): Promise<void> {
  const isChosen = await editor.edit(() =>
    editor.client.addPackage({ session: editor.id, path, follow: false }),
  )
  if (isChosen && isDataModel) await offerTheRest(editor)
}
