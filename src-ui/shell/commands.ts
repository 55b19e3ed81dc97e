// Everything that can be done from anywhere: by a key, a button, the go-to box or the host's menus.
import { onBeforeUnmount } from 'vue'
import type { CommandName } from '#shared/renderer-api'
import { showDialog } from '../common/dialogs'
import { designCluster } from '../designer/actions'
import { addDeviceType, addEndpoint, duplicateEndpoint } from '../endpoints/actions'
import GenerateDialog from '../output/GenerateDialog.vue'
import PicsDialog from '../output/PicsDialog.vue'
import { locateSdk } from '../project/sdk'
import { reviewFixes, reviewSdk, reviewSimilar, reviewUnsaved } from '../review/actions'
import { newDevice } from '../start/new-device'
import type { Application } from '../state/application'
import type { Editor } from '../state/editor'
import GoToDialog from './GoToDialog.vue'
import { isFunctionKey, shortcutOf, type Command } from './command'

const command = (name: CommandName, title: string, keys: string, run: () => unknown): Command => ({
  name,
  title,
  keys: keys.split(' ').filter(Boolean),
  run,
})

function fileCommands(application: Application, editor: Editor | undefined): Command[] {
  const anywhere = [
    command('new', 'New device…', '', () => newDevice(application)),
    command('open', 'Open…', 'O', () => application.pickAndOpen()),
  ]
  if (!editor) return anywhere
  return [
    ...anywhere,
    command('save', 'Save', 'S', () => editor.files.save()),
    command('saveAs', 'Save as…', 'Shift+S', () => editor.files.saveAs()),
    ...(editor.view.value.file === null
      ? []
      : [command('revert', 'Revert', '', () => editor.files.revert())]),
    command('reviewUnsaved', 'Review unsaved changes…', '', () => reviewUnsaved(editor)),
    command('close', 'Close', '', () => editor.files.close()),
    command('undo', 'Undo', 'Z', () => editor.step('undo')),
    command('redo', 'Redo', 'Shift+Z Y', () => editor.step('redo')),
  ]
}

export function commandsOf(application: Application): Command[] {
  const editor = application.editor.value
  const hosted = application.host.document
  const own = hosted ? [] : fileCommands(application, editor)
  const help = command('help', 'Help, the manual and About', 'F1', () => showHelp(application))
  if (!editor) return [...own, help]
  const goTo = async () => {
    const commands = commandsOf(application).filter(({ name }) => name !== 'goTo')
    await (
      await showDialog<() => unknown>(GoToDialog, { editor, commands })
    )?.()
  }
  const shown = editor.endpoint.value?.id
  const all = [
    ...own,
    command('goTo', 'Go to anything…', 'K', goTo),
    command('addEndpoint', 'Add an endpoint…', '', () => addEndpoint(editor, null)),
    ...(shown === undefined
      ? []
      : [
          command('addChildEndpoint', `Add an endpoint below ${shown}…`, '', () =>
            addEndpoint(editor, shown),
          ),
          command('addDeviceType', `Add a device type to endpoint ${shown}…`, '', () =>
            addDeviceType(editor, shown),
          ),
          command('duplicateEndpoint', `Duplicate endpoint ${shown}…`, '', () =>
            duplicateEndpoint(editor, shown),
          ),
        ].filter(({ name }) => name !== 'addChildEndpoint' || editor.view.value.protocol !== 'zigbee')),
    ...(editor.hasSimilar.value
      ? [
          command('applyToSimilar', 'Apply this cluster to similar endpoints…', '', () =>
            reviewSimilar(editor),
          ),
        ]
      : []),
    command('reviewFixes', 'Review fixes…', '', () => reviewFixes(editor)),
    command('locateSdk', 'Locate SDK…', '', () => locateSdk(editor)),
    command('reviewSdk', 'Review changes for the SDK…', '', () => reviewSdk(editor)),
    command('design', 'Design a cluster…', '', () => designCluster(editor)),
    command('generate', 'Generate…', 'G', () =>
      showDialog(GenerateDialog, { editor, host: application.host }),
    ),
    ...(editor.view.value.protocol === 'matter'
      ? [
          command('exportPics', 'Export PICS…', '', () =>
            showDialog(PicsDialog, { editor, host: application.host }),
          ),
          command('run', 'Run the device', '', () => editor.show('run')),
        ]
      : []),
    command(
      'togglePreview',
      'Show or hide the preview',
      'E',
      () => (editor.showsPreview.value = !editor.showsPreview.value),
    ),
    command(
      'toggleProblems',
      'Show or hide the problems',
      'J',
      () => (editor.showsProblems.value = !editor.showsProblems.value),
    ),
    command('device', 'Device overview', '', () => editor.show('device')),
    command('project', 'Packages and options', '', () => editor.show('project')),
    command('footprint', 'Memory footprint', '', () => editor.show('footprint')),
    help,
  ]
  if (!hosted) return all
  // A code editor keeps its keys. Only its save has to wait for text that is still being typed.
  const save = () => editor.change(() => hosted.save().then(() => undefined))
  return [command('save', 'Save', 'S', save), ...all.map((it) => ({ ...it, keys: [] }))]
}

async function showHelp(application: Application): Promise<void> {
  const shortcuts = commandsOf(application).flatMap((it) =>
    it.keys.length > 0 ? [[shortcutOf(it), it.title]] : [],
  )
  await showDialog((await import('../help/HelpDialog.vue')).default, { shortcuts })
}

/** Text that is still being typed is part of what gets saved or generated. */
function settleTyping(): void {
  const focused = document.activeElement
  if (focused instanceof HTMLInputElement) focused.dispatchEvent(new Event('blur'))
}

export async function runCommand(application: Application, name: CommandName): Promise<void> {
  settleTyping()
  try {
    await commandsOf(application)
      .find((it) => it.name === name)
      ?.run()
  } catch (error) {
    application.feedback.fail(error)
  }
}

function isTyping(): boolean {
  return document.activeElement?.matches('input:not([type=checkbox], [data-settled]), textarea') ?? false
}

export function useCommands(application: Application): void {
  const isBusy = () => document.querySelector('.q-dialog') !== null
  const onKey = (event: KeyboardEvent) => {
    if (event.defaultPrevented || event.altKey) return
    if (
      event.key === '/' &&
      !isBusy() &&
      !document.activeElement?.matches('input:not([type=checkbox]), select')
    ) {
      document.querySelector<HTMLElement>('main input[type=search]')?.focus()
      event.preventDefault()
    }
    const pressed = `${event.shiftKey ? 'Shift+' : ''}${event.key.toUpperCase()}`
    const { name } =
      ((event.ctrlKey || event.metaKey) !== isFunctionKey(pressed) &&
        commandsOf(application).find(({ keys }) => keys.includes(pressed))) ||
      {}
    // A box that has text of its own to undo keeps those keys.
    if (!name || ((name === 'undo' || name === 'redo') && isTyping())) return
    event.preventDefault()
    event.stopPropagation()
    if (!isBusy()) void runCommand(application, name)
  }
  document.addEventListener('keydown', onKey)
  onBeforeUnmount(() => {
    document.removeEventListener('keydown', onKey)
  })
  application.host.onCommand?.((name) => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else undoes typing.
    if ((name === 'undo' || name === 'redo') && isTyping()) document.execCommand(name)
    else if (!isBusy()) void runCommand(application, name)
  })
}
