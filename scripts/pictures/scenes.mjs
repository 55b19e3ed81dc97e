// What each picture shows: the commands that make its file, and what a person then does in the editor.
const push = (page, name) => page.getByRole('button', { name, exact: true }).click()
const sees = (page, text) => page.getByText(text).filter({ visible: true }).first().waitFor()
const devices = (...types) => types.flatMap((type) => ['--device', type])

export const SCENES = {
  editor: {
    file: 'kitchen.zap',
    viewport: { width: 1440, height: 760 },
    commands: [
      ['init', ...devices('Dimmable Light', 'Occupancy Sensor', 'Refrigerator'), '--gen', 'matter-idl'],
      ['edit', 'disable', '1/LevelControl/RemainingTime'],
    ],
    async arrange(page) {
      const sideBar = page.getByRole('navigation', { name: 'Device' })
      await sideBar.getByText('Dimmable Light').click()
      await sideBar.getByRole('button', { name: 'Level Control' }).first().click()
      await sees(page, 'Enable RemainingTime')
      await push(page, 'Preview')
      const level = page.getByRole('textbox', { name: /\bCurrentLevel/ })
      await level.fill('200')
      await level.press('Enter')
      await sees(page, /currentLevel default = 200/)
    },
  },

  overview: {
    file: 'bridge.zap',
    viewport: { width: 1280, height: 720 },
    commands: [
      ['init', ...devices('Aggregator', 'Dimmer Switch')],
      ['edit', 'add-endpoint', ...devices('Dimmable Light', 'Bridged Node'), '--parent', '1'],
      ['edit', 'duplicate-endpoint', '3', '--count', '3'],
      ['edit', 'add-endpoint', ...devices('Contact Sensor', 'Bridged Node'), '--parent', '1'],
      ['edit', 'disable', '7/Identify/IdentifyTime'],
    ],
    async arrange(page) {
      await push(page, 'Device overview')
      await page.getByRole('article', { name: 'Endpoint 7' }).getByText('1 error').waitFor()
    },
  },

  review: {
    file: 'light.zap',
    viewport: { width: 1280, height: 720 },
    commands: [
      ['init', ...devices('Dimmable Light', 'Contact Sensor')],
      ['edit', 'disable', '1/OnOff/OnTime'],
      ['edit', 'disable', '1/LevelControl/RemainingTime'],
      ['edit', 'enable', '1/DoorLock'],
      ['edit', 'disable', '2/Identify/IdentifyTime'],
    ],
    async arrange(page) {
      await push(page, 'Fix…')
      await sees(page, /^This leaves/)
    },
  },
}
