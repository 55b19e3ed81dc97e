import { app, BrowserWindow, nativeTheme } from 'electron'
import type { Notice, Welcome } from '#shared/bridge'
import type { DocumentState, LaunchPackages } from '#shared/renderer-api'
import { installedPath } from '../installation'
import type { BackEnd } from '../server/back-end'
import { askAboutUnsaved, mayDiscardDesign, pickPath, showFailure } from './dialogs'
import { PAGE } from './security'
import { rememberedSize, rememberSize } from './window-size'

export const ICON = installedPath('dist', 'icon.png')

/** One window, on the start page or on one session. */
export class EditorWindow {
  readonly browser: BrowserWindow
  document: DocumentState | undefined
  #welcome: Welcome
  #unwatch: (() => void) | undefined
  #closing: Promise<boolean> | undefined
  readonly #backEnd: BackEnd

  constructor(backEnd: BackEnd, welcome: Welcome) {
    this.#backEnd = backEnd
    this.#welcome = welcome
    const { isMaximized, ...size } = rememberedSize()
    this.browser = new BrowserWindow({
      ...size,
      minWidth: 600,
      minHeight: 400,
      title: 'Zapline',
      icon: ICON,
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#17191d' : '#ffffff',
      webPreferences: {
        preload: installedPath('dist', 'preload.js'),
        contextIsolation: true,
        sandbox: true,
        spellcheck: false,
      },
    })
    if (isMaximized) this.browser.maximize()
    this.browser.on('page-title-updated', (event) => {
      event.preventDefault()
    })
    this.browser.on('close', (event) => {
      event.preventDefault()
      void this.close()
    })
    this.browser.on('closed', () => this.#unwatch?.())
    // The session holds all the work, so a page that crashed only has to load again.
    this.browser.webContents.on('render-process-gone', (_, { reason }) => {
      if (reason !== 'launch-failed' && reason !== 'clean-exit') this.#load()
    })
    this.#load()
  }

  get session(): string | undefined {
    return this.#welcome.session
  }

  get packages(): LaunchPackages {
    return this.#welcome.packages ?? {}
  }

  /** Its command is given only once. */
  takeWelcome(): Welcome {
    const welcome = this.#welcome
    this.#welcome = { ...welcome, command: undefined }
    return welcome
  }

  become(welcome: Welcome): void {
    this.#welcome = welcome
    this.#load()
  }

  notify(notice: Notice): void {
    if (!this.browser.isDestroyed()) this.browser.webContents.send('notice', notice)
  }

  watch(session: string | undefined): void {
    this.#welcome = { ...this.#welcome, session }
    this.#unwatch?.()
    this.#unwatch = this.#backEnd.watch(session, (event) => {
      this.notify({ kind: 'event', event })
    })
  }

  showDocument(state: DocumentState | undefined): void {
    if (state?.file && state.file !== this.document?.file) app.addRecentDocument(state.file)
    this.document = state
    this.browser.setTitle(state ? `${state.isDirty ? '● ' : ''}${state.name} – Zapline` : 'Zapline')
    this.browser.setDocumentEdited(state?.isDirty ?? false)
    this.browser.setRepresentedFilename(state?.file ?? '')
  }

  bringForward(): void {
    if (this.browser.isMinimized()) this.browser.restore()
    this.browser.focus()
  }

  /** False if the user would rather keep it open, or the work could not be saved. */
  close(): Promise<boolean> {
    return (this.#closing ??= this.#close().finally(() => (this.#closing = undefined)))
  }

  async #close(): Promise<boolean> {
    rememberSize(this.browser)
    if (this.document?.hasUnsavedDesign && !(await mayDiscardDesign(this.browser))) return false
    const { session } = this
    // Without a back end the work stays in its database, and is offered at the next start.
    const view =
      session === undefined
        ? undefined
        : await this.#backEnd.client.session({ session }).catch(() => undefined)
    try {
      const answer = view?.isDirty ? await askAboutUnsaved(this.browser, view.name) : 'discard'
      // The page then closes the window, once the user has chosen.
      if (answer === 'review') this.notify({ kind: 'command', name: 'close' })
      if (answer === undefined || answer === 'review') return false
      if (view && answer === 'save') {
        const file =
          view.file ??
          (await pickPath(this.browser, {
            purpose: 'save',
            title: 'Save as',
            suffixes: ['.zap'],
            name: view.name,
          }))
        if (file === undefined) return false
        await this.#backEnd.client.save({ session: view.id, file, overwrite: view.file === null })
      }
      if (view) await this.#backEnd.client.close({ session: view.id, discard: true })
    } catch (error) {
      await showFailure(this.browser, `${view?.name} could not be saved`, error)
      return false
    }
    if (!this.browser.isDestroyed()) this.browser.destroy()
    return true
  }

  #load(): void {
    // A window that is closed while it loads rejects this, and needs nothing more.
    this.browser.loadURL(PAGE).catch(() => undefined)
  }
}
