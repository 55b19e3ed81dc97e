import { parseStringPromise } from 'xml2js'
import { Sandbox } from '../support/sandbox'

async function bridge() {
  const box = new Sandbox()
  await box.succeed('init app.zap --device 0x0E --device 0x103')
  await box.succeed('edit app.zap add-endpoint --device 0x100 --device 0x13 --parent 1')
  await box.succeed('edit app.zap duplicate-endpoint 3 --count 3')
  await box.succeed('edit app.zap disable 5/OnOff/OnTime')
  return box
}

const picture = async (box, words) => (await box.run(`analyze ${words}`)).stdout

test('Mermaid has the tree, one card for equal siblings, the clients and the problems', async () => {
  const text = await picture(await bridge(), 'app.zap --format mermaid')
  expect(text.match(/(?<=<b>)Endpoints? [^<]+/g)).toEqual([
    'Endpoint 0',
    'Endpoint 1',
    'Endpoints 3–4, 6',
    'Endpoint 5',
    'Endpoint 2',
  ])
  expect(text.match(/\d --- card\d/g)).toEqual(['0 --- card1', '1 --- card2', '1 --- card3', '0 --- card4'])
  expect(text).toMatch(/Endpoint 5.*On\/Off Light \+ Bridged Node.*1 error"\]:::error/)
  expect(text).toContain('<i>Clients:</i> Identify, On/Off')
})

test("names stay text in both forms, and the SVG's cards do not overlap", async () => {
  const box = await bridge()
  box.write('app.zap', box.read('app.zap').replaceAll('"Groups"', JSON.stringify('</text>"] <b>&\u0001')))
  expect(await picture(box, 'app.zap --format mermaid')).toContain('#60;/text#62;#34;#93; #60;b#62;#38;#1;')

  const { svg } = await parseStringPromise(await picture(box, 'app.zap --format svg'))
  const spans = svg.text.flatMap(({ tspan }) => tspan)
  expect(spans).toContainEqual('</text>"] <b>&\ufffd, ')
  expect(spans).toContainEqual({ $: { class: 'error' }, _: 'On/Off, ' })
  const cards = svg.rect.map(({ $ }) => ({
    x: $.x,
    top: Number($.y),
    bottom: Number($.y) + Number($.height),
  }))
  const overlap = (a, b) => a !== b && a.x === b.x && a.top < b.bottom && b.top < a.bottom
  expect([cards.length, cards.some((a) => cards.some((b) => overlap(a, b)))]).toEqual([5, false])
})

test('IDL, a cycle of parents and a file without its SDK are drawn too', async () => {
  const box = await bridge()
  await box.succeed('generate app.zap -g matter-idl -o .')
  expect(await picture(box, 'Clusters.matter --format mermaid')).toContain('Endpoint 2')

  const zap = JSON.parse(box.read('app.zap'))
  zap.package = [{ pathRelativity: 'relativeToZap', path: 'gone/zcl.json', type: 'zcl-properties' }]
  zap.endpoints[1].parentEndpointIdentifier = 5
  box.write('app.zap', zap)
  const { status, stdout, stderr } = await box.run('analyze app.zap --format mermaid')
  expect([status, stdout.match(/(?<=<b>Endpoints? )[^<]+/g)]).toEqual([0, ['0', '2', '1', '3–6']])
  expect(stderr).toMatch(/warning .*gone/)
  expect((await box.run('analyze app.zap app.zap --format svg')).status).toBe(2)
})
