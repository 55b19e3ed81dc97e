import { contextBridge, ipcRenderer, webUtils } from 'electron'
import type { DesktopTasks, Notice, Noticing } from '#shared/bridge'

/** The one part of the DOM that is used here. */
declare function addEventListener(
  type: 'dragover' | 'drop',
  listener: (event: {
    dataTransfer: { types: string[]; files: Iterable<File> }
    preventDefault(): void
  }) => void,
): void

const task = (name: keyof DesktopTasks) => (argument?: unknown) =>
  ipcRenderer.invoke(name, argument) as Promise<never>

const bridge: DesktopTasks & Noticing = {
  welcome: task('welcome'),
  send: task('send'),
  watch: task('watch'),
  pickPath: task('pickPath'),
  showDocument: task('showDocument'),
  showElsewhere: task('showElsewhere'),
  closeWindow: task('closeWindow'),
  onNotice(listener) {
    ipcRenderer.on('notice', (_, notice: Notice) => {
      listener(notice)
    })
  },
}
contextBridge.exposeInMainWorld('zaplineDesktop', bridge)

addEventListener('dragover', (event) => {
  if (event.dataTransfer.types.includes('Files')) event.preventDefault()
})
addEventListener('drop', (event) => {
  const files = [...event.dataTransfer.files].map((file) => webUtils.getPathForFile(file))
  if (files.length === 0) return
  event.preventDefault()
  void ipcRenderer.invoke('openDropped', files)
})
