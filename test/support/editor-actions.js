import fs from 'node:fs'
import path from 'node:path'

/** What a person does in the editor, whichever page or frame shows it. */
export function editorActions(scope) {
  const role = (kind, name) => scope.getByRole(kind, { name, exact: typeof name === 'string' })
  return {
    role,
    push: (name) => role('button', name).click(),
    sees: (text) => scope.getByText(text).filter({ visible: true }).first().waitFor(),
    async openCluster(name) {
      await role('navigation', 'Device').getByRole('button', { name }).first().click()
      await scope.getByRole('heading', { level: 1, name }).waitFor()
    },
    async enter(label, text) {
      await role('textbox', label).fill(text)
      await role('textbox', label).press('Enter')
    },
  }
}

/** `ZAPLINE_SCREENSHOTS` names a folder for pictures. */
export async function takePicture(page, name) {
  const folder = process.env.ZAPLINE_SCREENSHOTS
  if (!folder) return
  fs.mkdirSync(folder, { recursive: true })
  await page.screenshot({ path: path.join(folder, `${name}.png`) })
}
