// Runs the examples of every page of the manual. test/support/manual.js says how a page writes them.
import fs from 'node:fs'
import path from 'node:path'
import { LIMITS } from '#shared/limits'
import { follow, pageOf, stepsOf } from '../support/manual'
import { ROOT, Sandbox } from '../support/sandbox'

const PAGES = [
  'README.md',
  ...fs
    .readdirSync(path.join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const stepsOfPage = (page) => stepsOf(fs.readFileSync(path.join(ROOT, page), 'utf8'))

// One cache for all pages, so that only the first command reads the data model.
const ZAPLINE_CACHE_DIR = new Sandbox().path('cache')

/** A folder that has a clone's examples and programs, and Zapline as a dependency. */
function readersFolder() {
  const box = new Sandbox()
  fs.cpSync(path.join(ROOT, 'examples'), box.path('examples'), { recursive: true })
  fs.mkdirSync(box.path('node_modules'))
  fs.symlinkSync(ROOT, box.path('node_modules/zapline'))
  fs.symlinkSync(path.join(ROOT, 'bin'), box.path('bin'))
  return box
}

test.each(PAGES)('the examples of %s do and print what it says', (page) => {
  expect(follow(readersFolder(), stepsOfPage(page), { ZAPLINE_CACHE_DIR }).join('\n\n')).toBe('')
})

test('the manual states the limits that hold', () => {
  const stated = pageOf('formats').match(/[\d,]+(?=( MB)? \|$)/gm)
  expect(stated.map((it) => Number(it.replace(',', '')))).toEqual(Object.values(LIMITS))
})

describe('following a page', () => {
  const block = (language, ...lines) => ['```' + language, ...lines, '```', ''].join('\n')
  const faultsOf = (...blocks) => follow(new Sandbox(), stepsOf(blocks.join('\n')))

  test('saves its files, and keeps the shell from block to block', () => {
    const faults = faultsOf(
      block('text file=notes/a.txt', "it's", 'b', 'c'),
      block('sh', 'cd \\', '  notes'),
      block('console', '$ cat a.txt', "it's", '...', '$ false # exits 1'),
    )
    expect(faults).toEqual([])
  })

  test.each([
    ['a failure', block('sh', 'false', 'true'), 'exited 1, not 0'],
    ['a failure that does not come', block('sh', 'true # exits 1'), 'exited 0, not 1'],
    ['other output', block('console', '$ echo abc', 'a.c'), 'printed:\nabc'],
    ['output that is left out', block('console', '$ echo a; echo b >&2', 'a'), 'printed:\na\nb'],
    ['output that does not come', block('console', '$ echo a', '...', 'b'), 'printed:\na'],
    ['a shell that cannot go on', block('sh', 'cat <sdk>'), 'did not run'],
  ])('finds %s', (_, page, fault) => {
    expect(faultsOf(page)).toEqual([expect.stringContaining(fault)])
  })

  test.each(['zapline run a.zap', 'bin/zapline inspect 1', 'zapline server', 'zap', 'cd a && npm ci'])(
    'refuses "%s" without a mark that gives a reason',
    (command) => {
      expect(() => stepsOf(block('sh', command))).toThrow('needs the mark')
      expect(() => stepsOf(block('sh', '# Not run by the tests:', command))).toThrow('needs the mark')
      expect(stepsOf(block('sh', '# Not run by the tests: needs a network', command))).toEqual([])
    },
  )

  test('refuses commands in a block that would not be run', () => {
    expect(() => stepsOf(block('text', '$ zapline diff a.zap b.zap'))).toThrow('belong in an sh')
  })
})
