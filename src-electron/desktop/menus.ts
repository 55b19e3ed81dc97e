import {
  app,
  BrowserWindow,
  Menu,
  nativeImage,
  Tray,
  type MenuItemConstructorOptions as Item,
} from 'electron'
import type { CommandName } from '#shared/renderer-api'
import type { Desktop } from './desktop'
import { showAbout } from './dialogs'
import { ICON, type EditorWindow } from './window'

const LINE: Item = { type: 'separator' }
const TRAY_SIZE = 22

function frontWindow({ windows }: Desktop): EditorWindow | undefined {
  return windows.find(({ browser }) => browser === BrowserWindow.getFocusedWindow()) ?? windows.at(-1)
}

function menusOf(desktop: Desktop, recent: readonly string[]): { bar: Item[]; tray: Item[] } {
  const hasDocument = frontWindow(desktop)?.document !== undefined
  const item = (name: CommandName, label: string, keys?: string): Item => ({
    id: name,
    label,
    accelerator: keys && `CmdOrCtrl+${keys}`,
    enabled: hasDocument || name === 'new' || name === 'open' || name === 'help',
    click() {
      const window = frontWindow(desktop)
      if (window) window.notify({ kind: 'command', name })
      else desktop.open({ command: name })
      window?.bringForward()
    },
  })
  const opening: Item[] = [
    item('new', '&New Device…', 'N'),
    item('open', '&Open…', 'O'),
    {
      id: 'recent',
      label: 'Open &Recent',
      enabled: recent.length > 0,
      submenu: recent.map((file) => ({
        label: file.replaceAll('&', '&&'),
        click: () => void desktop.openFiles([file], frontWindow(desktop)),
      })),
    },
  ]
  const quit: Item = {
    id: 'quit',
    label: '&Quit',
    accelerator: 'CmdOrCtrl+Q',
    click: () => void desktop.quit(),
  }
  const about: Item = { id: 'about', label: '&About Zapline', click: () => void showAbout() }
  const close: Item = {
    id: 'close',
    label: '&Close Window',
    accelerator: 'CmdOrCtrl+W',
    click: () => void frontWindow(desktop)?.close(),
  }
  const isMac = process.platform === 'darwin'
  const saving = [
    item('save', '&Save', 'S'),
    item('saveAs', 'Save &As…', 'Shift+S'),
    item('reviewUnsaved', 'Review &Unsaved Changes…'),
    item('revert', 'Re&vert'),
  ]

  const bar: Item[] = [
    ...(isMac
      ? [
          {
            label: app.name,
            submenu: [about, LINE, { role: 'hide' }, { role: 'hideOthers' }, LINE, quit],
          } satisfies Item,
        ]
      : []),
    {
      label: '&File',
      submenu: [
        ...opening,
        LINE,
        ...saving,
        LINE,
        item('generate', '&Generate…', 'G'),
        item('exportPics', 'Export &PICS…'),
        item('run', 'Run the &Device'),
        item('locateSdk', '&Locate SDK…'),
        LINE,
        close,
        ...(isMac ? [] : [quit]),
      ],
    },
    {
      label: '&Edit',
      submenu: [
        ...[item('undo', '&Undo', 'Z'), item('redo', '&Redo', 'Shift+Z'), LINE],
        ...(['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ role })),
        ...[
          LINE,
          item('addEndpoint', '&Add an Endpoint…'),
          item('reviewFixes', 'Review &Fixes…'),
          item('design', '&Design a Cluster…'),
        ],
      ],
    },
    {
      label: '&View',
      submenu: [
        ...[
          item('goTo', '&Go to Anything…', 'K'),
          item('device', '&Device Overview'),
          item('project', 'Packages and &Options'),
          item('footprint', '&Memory Footprint'),
          LINE,
        ],
        ...[item('togglePreview', '&Preview', 'E'), item('toggleProblems', 'P&roblems', 'J'), LINE],
        ...(['resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen'] as const).map((role) => ({ role })),
      ],
    },
    ...(isMac ? [{ role: 'windowMenu' } satisfies Item] : []),
    {
      label: '&Help',
      submenu: [{ ...item('help', '&Help and Manual'), accelerator: 'F1' }, ...(isMac ? [] : [about])],
    },
  ]
  return {
    bar,
    tray: [
      {
        label: 'Show Zapline',
        click: () => {
          desktop.show()
        },
      },
      LINE,
      ...[...opening, LINE, quit].map((it) => ({ ...it, accelerator: undefined })),
    ],
  }
}

/** The menu bar and the tray icon, which follow the front window and the recent files. */
export function installMenus(desktop: Desktop): void {
  const tray = new Tray(nativeImage.createFromPath(ICON).resize({ width: TRAY_SIZE }))
  tray.setToolTip('Zapline')
  tray.on('click', () => {
    desktop.show()
  })

  let recent: readonly string[] = []
  const draw = () => {
    const menus = menusOf(desktop, recent)
    Menu.setApplicationMenu(Menu.buildFromTemplate(menus.bar))
    tray.setContextMenu(Menu.buildFromTemplate(menus.tray))
  }
  desktop.changed = () => {
    // The windows say so when the back end is away.
    void desktop.backEnd.client
      .start({})
      .then(
        (start) => (recent = start.recent.map(({ file }) => file)),
        () => undefined,
      )
      .then(draw)
  }
  app.on('browser-window-focus', draw)
  draw()
  desktop.changed()
}
