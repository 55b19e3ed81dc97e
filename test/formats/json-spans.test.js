import fc from 'fast-check'
import { Span } from '#electron/files/json-spans'
import { updatedJson } from '#electron/files/json-writer'

const options = { seed: 2030, numRuns: 300 }
const layout = fc.constantFrom(0, 2, '\t')
const json = fc
  .jsonValue({ stringUnit: fc.constantFrom(...'"\\[]{},: aé\n') })
  .map((it) => JSON.parse(JSON.stringify(it)))

function valueOf({ kind, members, text }) {
  if (kind === 'scalar') return JSON.parse(text)
  if (kind === 'array') return members.map(({ value }) => valueOf(value))
  return Object.fromEntries(members.map(({ key, value }) => [key, valueOf(value)]))
}

test('spans take any JSON apart as the parser does', () => {
  const property = fc.property(json, layout, (value, indent) => {
    expect(valueOf(new Span(` ${JSON.stringify(value, null, indent)}\n`))).toEqual(value)
  })
  fc.assert(property, options)
})

test('a text that is updated to any value parses to that value', () => {
  const property = fc.property(json, json, layout, (before, after, indent) => {
    expect(JSON.parse(updatedJson(JSON.stringify(before, null, indent), before, after))).toEqual(after)
  })
  fc.assert(property, options)
})

test('a very long list is no problem', () => {
  const text = JSON.stringify({ list: Array(500_000).fill('a'), last: 1 })
  expect(text.slice(new Span(text).offsetOf(['last', 'beyond']))).toBe('"last":1}')
})
