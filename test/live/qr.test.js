import { qrModules, qrSvg, qrText } from '#electron/live/qr'

const PAYLOAD = 'MT:-24J0AFN00KA0648G00'

test('a payload fits version 2, inside a quiet zone of four modules', () => {
  const rows = qrModules(PAYLOAD)
  expect(rows.length).toBe(25 + 8)
  expect(rows.slice(0, 4).flat()).not.toContain(true)
  expect(rows[4].slice(3, 12).map(Number).join('')).toBe('011111110')
})

test('the text and the SVG show the same modules', () => {
  const rows = qrModules(PAYLOAD)
  const ofText = qrText(PAYLOAD)
    .split('\n')
    .flatMap((line) => ['▄ ', '▀ '].map((dark) => [...line].map((it) => dark.includes(it))))
  expect(ofText.slice(0, rows.length)).toEqual(rows)
  const svg = qrSvg(PAYLOAD)
  expect(rows.map((row, y) => row.map((_, x) => svg.includes(`M${x} ${y}h`)))).toEqual(rows)
})
