// The editor's server runs inside a network namespace, with its device and a controller. The browser reaches it from outside.
import { once } from 'node:events'
import fs from 'node:fs'
import { clientOf } from '#electron/server/remote'
import { spawnController, spawnDevice } from '../live/support/live'
import { closeWindows, inspectScreen, openWindow } from '../support/browser'
import { describeUnless } from '../support/needs'
import { lacksNetwork, makeNetwork } from '../support/network'
import { BIN, Sandbox, until } from '../support/sandbox'

const [TEMPERATURE, SWITCH] = [0x0402, 0x003b]

function childrenOf(pid) {
  return fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean).map(Number)
}

function isRunning(pid) {
  return fs.existsSync(`/proc/${pid}`) && !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'))
}

describeUnless(lacksNetwork())('running from the editor', () => {
  let network
  afterEach(async () => {
    await closeWindows()
    await network?.close()
  })

  test('a new device that ran and is then saved keeps its codes, also where sessions are temporary', async () => {
    const box = new Sandbox()
    network = await makeNetwork()
    const port = await network.forwardedPort(box.path('relay'))
    const words = ['server', '--json', `--httpPort=${port}`, '--tempState', '--keepPairings']
    const options = { cwd: box.folder, env: { ...process.env, ...box.env } }
    const server = network.spawn(process.execPath, [BIN, ...words], options)
    const token = new URL(JSON.parse(await once(server.stdout, 'data')).url).searchParams.get('token')
    const client = clientOf({ port, token })
    const { id: session } = await client.open({ deviceTypes: ['On/Off Light'] })
    await client.runDevice({ session })
    let view
    await until(async () => (view = await client.runningDevice({ session })).status === 'running')
    await client.stopDevice({ session })
    await client.save({ session, file: 'app.zap' })
    await client.close({ session })
    server.kill()
    await server.done

    const { qrCode } = await spawnDevice(network, box, ['app.zap']).event({ event: 'started' })
    expect(JSON.stringify(view)).toContain(qrCode)
  })

  test("a sensor's value reaches a controller, an edit keeps the pairing, and the device ends with the editor", async () => {
    const box = new Sandbox()
    await box.succeed(['init', 'app.zap', '--device', 'Temperature Sensor'])
    await box.succeed(['edit', 'app.zap', 'add-endpoint', '2', '--device', 'Generic Switch'])
    network = await makeNetwork()
    const port = await network.forwardedPort(box.path('relay'))
    const server = network.spawn(
      process.execPath,
      [BIN, 'server', 'app.zap', '--json', `--httpPort=${port}`],
      {
        cwd: box.folder,
        env: { ...process.env, ...box.env },
      },
    )
    const page = await openWindow(JSON.parse(await once(server.stdout, 'data')).url)
    page.setDefaultTimeout(60_000)
    const openRunPage = () => page.getByRole('button', { name: 'Run the device' }).first().click()
    await openRunPage()
    await page.push('Run')
    const controller = spawnController(network, box)
    await page.role('img', 'QR code for pairing').waitFor()
    const code = await page.getByText(/^\d{4}-\d{3}-\d{4}$/).textContent()
    await controller.commission('sensor', code)
    await page.sees(/Paired with 1 fabric/)
    await controller.subscribe('sensor')

    await page.enter('MeasuredValue of Temperature Measurement', '2150')
    await controller.report({ clusterId: TEMPERATURE, attributeId: 0, value: 2150 })
    page.tolerated = /status of 422/
    await page.enter('MeasuredValue of Temperature Measurement', 'warm')
    await page.sees('MeasuredValue is "warm", which is not an integer')
    await page.keyboard.press('Escape')

    expect(await controller.write('sensor', 0, 0x28, 5, '<b>Shed</b>')).toBe('Success')
    await page.sees(/wrote "<b>Shed<\/b>" to NodeLabel of Basic Information on endpoint 0/)
    expect(await controller.write('sensor', 1, TEMPERATURE, 0, 1)).toBe('UnsupportedWrite')
    await page.sees(/to MeasuredValue of Temperature Measurement on endpoint 1: UnsupportedWrite/)

    await page.role('combobox', 'Endpoint').selectOption('2')
    await page
      .role('textbox', /^Fields of \w+ of Switch$/)
      .first()
      .fill('{"NewPosition": 1}')
    await page
      .role('button', /^Fire \w+ of Switch$/)
      .first()
      .click()
    await controller.report({ kind: 'event-value', clusterId: SWITCH, value: { newPosition: 1 } })
    await page.getByText(/^Not as in the file/).click()
    expect(await inspectScreen(page, 'running')).toEqual([])

    expect(await controller.read('sensor', 1, TEMPERATURE, 3)).toBe('UnsupportedAttribute')
    await page.role('navigation', 'Device').getByText('Temperature Sensor').click()
    await page.openCluster('Temperature Measurement')
    await page
      .role('checkbox', /Tolerance/)
      .first()
      .check()
    await openRunPage()
    await page.role('combobox', 'Endpoint').selectOption('1')
    await page.role('textbox', 'Tolerance of Temperature Measurement').waitFor()
    await page.sees(/Paired with 1 fabric/)
    await controller.reconnect('sensor')
    expect(await controller.read('sensor', 1, TEMPERATURE, 3)).toBe(0)

    const [first] = childrenOf(server.pid)
    process.kill(first, 'SIGKILL')
    await page.sees('The device failed: its process ended with SIGKILL')
    expect(await inspectScreen(page, 'running-failed')).toEqual([])
    await page.push('Run')
    await page.sees(/Paired with 1 fabric/)

    const [second] = childrenOf(server.pid)
    await closeWindows()
    expect(isRunning(second)).toBe(true)
    server.kill('SIGKILL')
    await until(() => !isRunning(second))
  }, 300_000)
})
