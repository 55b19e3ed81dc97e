import type { Design } from '#shared/design/design'
import type { DesignProblem } from '#shared/design/parts'
import { showDialog } from '../common/dialogs'
import { ask } from '../common/ask'
import { capitalized } from '../common/text'
import type { Editor } from '../state/editor'
import DesignerDialog from './DesignerDialog.vue'

/** Opens the designer on a cluster of this XML file, or on a new one. The XML goes beside the project's file. */
export async function designCluster(editor: Editor, file?: string): Promise<void> {
  if (editor.view.value.file === null && !(await editor.files.save())) return
  const { designs, ...choices } = await editor.client.designs({ session: editor.id })
  const own = designs.filter((it) => it.file === file)
  const names = own.map(({ design }) => design.name)
  const chosen = names.length > 1 ? await ask('Which cluster?', 'This file has several.', names) : names[0]
  if (names.length > 1 && chosen === undefined) return
  const stored = own.find(({ design }) => design.name === chosen)
  const proposed = (design: Design) => ({ session: editor.id, design, file, version: stored?.version })
  const check = async (design: Design) => (await editor.client.checkDesign(proposed(design))).problems
  const save = async (design: Design, warnings: readonly DesignProblem[]) => {
    // A refusal is for the designer to show, beside what was typed.
    const saved = await editor.client.saveDesign(proposed(design))
    await editor.edit(() => Promise.resolve(saved))
    const lines = [
      ...(stored ? [] : ["Switch it on among an endpoint's clusters."]),
      ...warnings.slice(0, 3).map(({ message }) => `${capitalized(message)}.`),
    ]
    editor.feedback.tell(`Saved the XML of ${design.name}`, lines.join('\n'))
  }
  const markUnsaved = (isUnsaved: boolean) => (editor.hasUnsavedDesign.value = isUnsaved)
  await showDialog(DesignerDialog, { initial: stored?.design, choices, check, save, markUnsaved })
  markUnsaved(false)
}
