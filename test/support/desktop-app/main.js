// The built application, and a channel over which a test looks at its menus and dialogs. Not every Electron has --inspect.
const electron = require('electron')

process.on('message', async ({ id, code, argument }) => {
  process.send({ id, result: await new Function(`return ${code}`)()(electron, argument) })
})
require('../../../dist/desktop.js')
