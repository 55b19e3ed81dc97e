import { takePicture } from './editor-actions'

/** Uses each dialog and page that has routes or scripts of its own, since a host has to let those through. */
export async function tour(editor, window, host) {
  const look = (name) => takePicture(window, `${host}-${name}`)
  const run = async (words) => {
    await editor.role('button', /^Go to anything/).click()
    await editor.locator('.dialog input').fill(words)
    await editor.role('option', new RegExp(words)).first().click()
  }
  const leave = async (button) => {
    await editor.getByRole('dialog').getByRole('button', { name: button, exact: true }).click()
    await editor.getByRole('dialog').waitFor({ state: 'detached' })
  }

  await editor.role('checkbox', 'attribute OnTime').click()
  await editor.push('Fix…')
  await editor.sees(/^This leaves/)
  await look('review')
  await leave('Apply')
  await editor.locator('[aria-label="attribute OnTime"]:checked').waitFor()

  await run('Duplicate endpoint')
  await editor.role('textbox', 'Number of copies').fill('2')
  await look('duplicate')
  await leave('Duplicate')
  await editor.enter('Default of OnTime', '31')
  await editor.push('Apply to similar…')
  await editor.sees('2 of 2 changes')
  await leave('Apply')
  await editor.role('treeitem', /^3 /).click({ modifiers: ['Shift'] })
  await editor.sees('A change here goes to')
  await look('several')

  await editor.push('Device overview')
  await editor.role('article', 'Endpoints 1–3').waitFor()
  await look('overview')

  await editor.push('Run the device')
  await editor.role('button', 'Run').waitFor()
  await look('run')

  await run('Design a cluster')
  await editor.getByLabel('Name', { exact: true }).fill('Frost')
  await look('designer')
  await leave('Save XML')
  await editor.sees('Saved the XML of Frost')

  await editor.push('Help')
  await editor.push('Manual')
  await editor.role('link', 'validate').first().click()
  await editor.role('heading', 'Validating').waitFor()
  await look('manual')
  await leave('Close')
}
