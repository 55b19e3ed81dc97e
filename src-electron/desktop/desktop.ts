import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { app } from 'electron'
import type { Welcome } from '#shared/bridge'
import type { LaunchPackages } from '#shared/renderer-api'
import { BackEnd } from '../server/back-end'
import { showFailure } from './dialogs'
import type { LaunchRequest } from './launch'
import { EditorWindow } from './window'

/** The windows, and the one back end that they share. */
export class Desktop {
  readonly backEnd: BackEnd
  /** Called when the open or the recent files have changed. */
  changed: () => void = () => undefined
  readonly #windows = new Set<EditorWindow>()
  /** A back end that is started again needs the same folder, so `--tempState` is one that this process owns. */
  readonly #temporary: string | undefined
  #ending: Promise<void> | undefined

  constructor({ tempState, stateDirectory }: LaunchRequest) {
    this.#temporary = tempState ? fs.mkdtempSync(path.join(os.tmpdir(), 'zapline-state-')) : undefined
    const folder = this.#temporary ?? stateDirectory
    const args = ['--no-tempState', ...(folder === undefined ? [] : [`--stateDirectory=${folder}`])]
    this.backEnd = new BackEnd(args, process.cwd(), (text) => process.stderr.write(text))

    app.on('before-quit', (event) => {
      event.preventDefault()
      void this.quit()
    })
    app.on('window-all-closed', () => {
      if (process.platform !== 'darwin') void this.#end()
    })
    app.on('activate', () => {
      this.show()
    })
    // Nobody may be there to answer a question, and the sessions keep what is unsaved.
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void this.#end())
  }

  get windows(): EditorWindow[] {
    return [...this.#windows]
  }

  async launch({ files, isNew, packages, showUrl }: LaunchRequest): Promise<void> {
    if (showUrl) console.log(`The editor is also at ${await this.backEnd.url()}`)
    if (files.length === 0 || isNew) this.open({ packages, command: isNew ? 'new' : undefined })
    for (const file of files) await this.#openFile(file, packages, packages)
  }

  /** The packages of the window's launch stand in only for those that a file has lost. */
  async openFiles(files: readonly string[], from: EditorWindow | undefined): Promise<void> {
    const packages = from?.packages ?? {}
    for (const file of files)
      await this.#openFile(file, { ...packages, packageMatch: 'fuzzy' }, packages, from)
  }

  open(welcome: Welcome): EditorWindow {
    const window = new EditorWindow(this.backEnd, welcome)
    this.#windows.add(window)
    window.browser.on('closed', () => {
      this.#windows.delete(window)
      this.changed()
    })
    return window
  }

  show(): void {
    if (this.#windows.size === 0) this.open({})
    for (const window of this.#windows) window.bringForward()
  }

  /** False if the window that asks should show the session itself, since it shows none. */
  showElsewhere(session: string, from: EditorWindow | undefined, packages = from?.packages): boolean {
    const showing = this.windows.find((window) => window.session === session)
    if (showing) showing.bringForward()
    else if (from && from.session === undefined) return false
    else this.open({ session, packages })
    return true
  }

  async quit(): Promise<void> {
    for (const window of this.windows) if (!(await window.close())) return
    await this.#end()
  }

  async #openFile(
    file: string,
    chosen: LaunchPackages,
    packages: LaunchPackages,
    from?: EditorWindow,
  ): Promise<void> {
    try {
      const { id: session } = await this.backEnd.client.open({ file, ...chosen })
      if (!this.showElsewhere(session, from, packages)) from?.become({ session, packages })
    } catch (error) {
      const window = from ?? this.windows[0] ?? this.open({ packages })
      await showFailure(window.browser, `${path.basename(file)} could not be opened`, error)
    }
  }

  #end(): Promise<void> {
    return (this.#ending ??= this.backEnd.stop().then(() => {
      if (this.#temporary !== undefined) fs.rmSync(this.#temporary, { recursive: true, force: true })
      app.exit(0)
    }))
  }
}
