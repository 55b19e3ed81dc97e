import { Dark } from 'quasar'
import { inject, ref, shallowRef, watch, watchEffect, type InjectionKey } from 'vue'
import type { RendererApi } from '#shared/renderer-api'
import { createClient, Rejection, type Client } from '#shared/rest/client'
import type { Input, Output } from '#shared/rest/contract'
import type { DeviceTypeChoice, SessionView, StartView } from '#shared/rest/session-views'
import { messageOf } from '#shared/util/words'
import { capitalized, folderOf } from '../common/text'
import { Editor } from './editor'
import { Feedback } from './feedback'
import { parseAddress, addressText } from './address'

export const APPLICATION: InjectionKey<Application> = Symbol('application')

export function useApplication(): Application {
  return inject(APPLICATION) as Application
}

export type Theme = Output<'settings'>['theme']

/** One window: the start page, or one session. */
export class Application {
  readonly host: RendererApi
  readonly feedback = new Feedback()
  readonly editor = shallowRef<Editor>()
  readonly start = shallowRef<StartView>()
  readonly isAtStart = ref(false)
  readonly isOffline = ref(false)
  /** Why nothing at all can be shown. */
  readonly refusal = ref<string>()
  readonly theme = ref<Theme>('system')
  readonly #client: Client
  #unwatch: (() => void) | undefined

  constructor(host: RendererApi) {
    this.host = host
    this.#client = createClient(host.send)
    const applyTheme = () => {
      Dark.set(
        host.theme.isFixed || this.theme.value === 'system'
          ? host.theme.isDark()
          : this.theme.value === 'dark',
      )
    }
    watch(this.theme, applyTheme, { immediate: true })
    host.theme.onChange(applyTheme)
    watchEffect(() => {
      const view = this.editor.value?.view.value
      const hasUnsavedDesign = this.editor.value?.hasUnsavedDesign.value
      host.showDocument(
        view && {
          session: view.id,
          name: view.name,
          file: view.file,
          isDirty: view.isDirty,
          hasUnsavedDesign,
        },
      )
    })
    host.place.onChange(() => void this.#follow())
    void this.#follow()
    // Whatever stops this also stops the page, which says why.
    this.#client.settings({}).then(
      ({ theme }) => (this.theme.value = theme),
      () => undefined,
    )
  }

  async setTheme(theme: Theme): Promise<void> {
    this.theme.value = theme
    await this.#client.changeSettings({ theme })
  }

  async open(request: Input<'open'>): Promise<void> {
    await this.show((await this.#client.open(request)).id)
  }

  /** The window's packages stand in only for those that the file has lost. */
  openFile(file: string): Promise<void> {
    return this.open({ file, ...this.host.packages, packageMatch: 'fuzzy' })
  }

  async pickAndOpen(): Promise<void> {
    const near = this.editor.value?.view.value.file
    const folder = near ? folderOf(near) : undefined
    const file = await this.host.pickPath({
      purpose: 'open',
      title: 'Open a configuration',
      suffixes: ['.zap', '.isc', '.matter'],
      folder,
    })
    if (file !== undefined) await this.openFile(file)
  }

  /** With no session, the start page. */
  async show(session?: string): Promise<void> {
    if (session !== undefined && (await this.host.showElsewhere?.(session))) return
    this.host.place.write(addressText({ session }), false)
    await this.#follow()
  }

  async loadStart(): Promise<StartView> {
    return (this.start.value = await this.#client.start({}))
  }

  deviceTypesOf(zcl: string): Promise<readonly DeviceTypeChoice[]> {
    return this.#client.packDeviceTypes({ zcl })
  }

  async forget(file: string): Promise<void> {
    await this.#client.forgetRecent({ file })
    await this.loadStart()
  }

  async discard(session: string): Promise<void> {
    await this.#client.close({ session, discard: true })
    await this.loadStart()
  }

  async #follow(): Promise<void> {
    const { session, page } = parseAddress(this.host.place.read())
    try {
      if (session !== undefined && session === this.editor.value?.id) {
        await this.editor.value.show(page, 'stay')
        return
      }
      const view = session === undefined ? undefined : await this.#viewOf(session)
      const editor = view && new Editor(this.#client, this.host, this.feedback, view)
      await (editor ? editor.show(page, 'replace') : this.loadStart())
      void editor?.validate()
      this.#become(editor)
    } catch (error) {
      const hint = error instanceof Rejection ? error.diagnostics[0]?.hint : undefined
      this.refusal.value = [messageOf(error), hint]
        .flatMap((it) => (it ? `${capitalized(it)}.` : []))
        .join(' ')
    }
  }

  async #viewOf(session: string): Promise<SessionView | undefined> {
    try {
      return await this.#client.unvalidatedSession({ session })
    } catch (error) {
      if (!(error instanceof Rejection && error.has('unknown-session'))) throw error
      this.feedback.fail(error)
      this.host.place.write(addressText({}), true)
      return undefined
    }
  }

  #become(editor: Editor | undefined): void {
    this.#unwatch?.()
    ;[this.editor.value, this.isAtStart.value, this.refusal.value] = [editor, !editor, undefined]
    this.#unwatch = this.host.watch(editor?.id, (event) => {
      if (event.type === 'connected' || event.type === 'disconnected')
        this.isOffline.value = event.type === 'disconnected'
      else if (event.type !== 'closed') editor?.notice(event)
      else if (this.host.closeWindow) this.host.closeWindow()
      else void this.show()
    })
  }
}
