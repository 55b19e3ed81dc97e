// `npm run fuzz` runs these for longer, from a new seed.
import { setImmediate } from 'node:timers/promises'
import fc from 'fast-check'
import { newDevice } from '../support/dimmer'
import { everyFormat, READERS } from '../support/every-format'

const numRuns = Number(process.env.ZAPLINE_FUZZ_RUNS ?? 50)
const seed = Number(process.env.ZAPLINE_FUZZ_SEED ?? 1)

const TOKEN = /\w+|\s+|[^]/g
const AWKWARD = [
  ...[
    '',
    '0',
    '-1',
    '1.5',
    '1e999',
    '0x',
    '0xFFFFFFFFFFFFFFFFF',
    '99999999999',
    'null',
    'true',
    'array',
    'struct',
  ],
  ...[
    '__proto__',
    'constructor',
    '[]',
    '{}',
    '""',
    '../',
    '\0',
    '\n',
    '\u{1F4A1}',
    ...'{}[]()<>"\'/\\&#:;,=*|',
  ],
]
const place = fc.nat()
const mutation = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({ kind: fc.constant('word'), place, text: fc.constantFrom(...AWKWARD) }),
  },
  { weight: 3, arbitrary: fc.record({ kind: fc.constant('word'), place, from: place }) },
  fc.record({ kind: fc.constant('token'), place, text: fc.constantFrom(...AWKWARD) }),
  fc.record({ kind: fc.constantFrom('drop a line', 'repeat a line', 'cut'), place }),
)

/** Most changes are to words, so that the text still parses and reaches the code behind the parser. */
function mutated(text, { kind, place: at, from, text: given }) {
  const parts = (kind.endsWith('line') ? text.split(/(?<=\n)/) : text.match(TOKEN)) ?? []
  const positions = [...parts.keys()].filter((index) => kind !== 'word' || /\w/.test(parts[index]))
  if (positions.length === 0) return text
  const pick = (number) => positions[number % positions.length]
  if (kind === 'cut') return parts.slice(0, pick(at)).join('')
  const replacement = { 'drop a line': '', 'repeat a line': parts[pick(at)].repeat(2) }[kind]
  return parts.with(pick(at), replacement ?? given ?? parts[pick(from)]).join('')
}

const FURTHER = {
  'app.zap': [
    'validate app.zap',
    'analyze app.zap --footprint',
    'diff app.zap first',
    'convert app.zap -o copy.zap',
    'edit app.zap duplicate-endpoint 1 --dry-run',
  ],
  'zcl/relay.xml': [
    'validate app.zap',
    'generate app.zap -g c-firmware -o out',
    'cluster new app.zap Relay -o zcl/relay.xml --attribute A:int8u --dry-run',
  ],
  'app.matter': [
    'validate app.matter',
    'merge first app.matter first -o merged',
    'convert app.matter -o copy.zap',
  ],
  'dump.json': ['validate dump.json', 'convert dump.json -o copy.zap --dry-run', 'diff first dump.json'],
  'diagnostics.json': ['validate diagnostics.json', 'pics diagnostics.json -o pics --dry-run'],
}

const ON_MATTER = [
  'generate app.zap -g matter-idl -g c-firmware -g matter-bridge -o out',
  'validate app.zap',
  'edit app.zap add-endpoint --device Strip --dry-run',
]
const CASES = [
  ...Object.entries(READERS).map(([file, command]) => [
    file,
    everyFormat,
    [command, ...(FURTHER[file] ?? [])],
  ]),
  ...['app.zap', 'zcl/lamp.xml', 'zcl/types.xml'].map((file) => [file, () => newDevice('Light'), ON_MATTER]),
]

test.each(CASES)(
  `%#: a damaged %s gives a result or a diagnostic (seed ${seed})`,
  async (file, newProject, commands) => {
    const box = await newProject()
    const original = box.read(file)
    box.write('first', original)
    const statuses = new Set()
    const survives = async (mutations) => {
      // Node frees databases between turns of its event loop.
      await setImmediate()
      box.write(file, mutations.reduce(mutated, original))
      for (const command of commands) {
        const { status, stderr } = await box.run(command)
        statuses.add(status)
        expect(stderr).not.toMatch(/TypeError|RangeError|Cannot read prop|is not a function|is not iterable/)
        if (status === 2) expect(stderr).toBe('')
        if (status === 1 && !/^(diff|merge)/.test(command)) expect(stderr).toMatch(/ error [a-z-]+: /)
      }
    }
    const mutations = fc.array(mutation, { minLength: 1, maxLength: 3 })
    await fc.assert(fc.asyncProperty(mutations, survives), { numRuns, seed, unbiased: true })
    expect(statuses).toContain(0)
  },
  60_000 + numRuns * 1000,
)
