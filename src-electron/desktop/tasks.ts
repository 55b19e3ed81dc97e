// The other end of the preload.
import { ipcMain } from 'electron'
import type { DesktopTasks } from '#shared/bridge'
import { API_ROOT } from '#shared/rest/routes'
import type { Desktop } from './desktop'
import { pickPath } from './dialogs'
import { PAGE } from './security'
import type { EditorWindow } from './window'

type Tasks = DesktopTasks & { openDropped(files: string[]): Promise<void> }

type Answers = {
  readonly [Name in keyof Tasks]: (
    window: EditorWindow,
    ...args: Parameters<Tasks[Name]>
  ) => ReturnType<Tasks[Name]> | Awaited<ReturnType<Tasks[Name]>>
}

export function answerTasks(desktop: Desktop): void {
  const answers: Answers = {
    welcome: (window) => window.takeWelcome(),
    send(_, request) {
      if (!request.path.startsWith(`${API_ROOT}/`)) throw new Error('that is no route of the back end')
      return desktop.backEnd.send(request)
    },
    watch: (window, session) => {
      window.watch(session)
    },
    pickPath: ({ browser }, request) => pickPath(browser, request),
    showDocument(window, state) {
      const { file } = window.document ?? {}
      window.showDocument(state)
      if (state?.file !== file) desktop.changed()
    },
    showElsewhere: (window, session) => desktop.showElsewhere(session, window),
    closeWindow: ({ browser }) => {
      browser.destroy()
    },
    openDropped: (window, files) => desktop.openFiles(files, window),
  }
  for (const [name, answer] of Object.entries(answers)) {
    ipcMain.handle(name, ({ sender, senderFrame }, argument: unknown) => {
      const window = desktop.windows.find(({ browser }) => browser.webContents === sender)
      if (!window || senderFrame?.url !== PAGE) throw new Error('only the editor can ask for that')
      return answer(window, argument as never)
    })
  }
}
