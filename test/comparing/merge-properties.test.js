// ZAPLINE_MERGES sets how many pairs of histories are merged, and ZAPLINE_FUZZ_SEED which.
import { Random } from '../../scripts/compare/random.js'
import { mergeConfigurations } from '#shared/merge/configurations'
import { Merge } from '#shared/merge/three-way'
import { problemWithConfiguration } from '#electron/formats/zap/read'
import { edit, newDevice } from '../support/dimmer'
import { documentOpener, findingsOf } from '../support/documents'
import { repositoryIn } from '../support/git'
import { edited, stateOf, summaryOf, verdictOn } from '../support/merge-trials'

const [CASES, SEED] = [Number(process.env.ZAPLINE_MERGES ?? 200), process.env.ZAPLINE_FUZZ_SEED ?? '1']

async function startingPoint() {
  const box = await newDevice('Light')
  for (const device of ['Plug', 'Plug', 'Power', 'Light', 'Plug'])
    await edit(box, `add-endpoint --device ${device}`)
  const open = documentOpener()
  const document = open(box.path('app.zap'))
  const start = stateOf(document.configuration)
  const historiesFor = (random) => {
    const base = stateOf(edited(document, start, random, 5, 'earlier').configuration)
    return [base, edited(document, base, random, 4, 'ours'), edited(document, base, random, 4, 'theirs')]
  }
  return { box, open, document, historiesFor }
}

test(
  "every merge is a conflict, or has both sides' edits on the right endpoints and no new fault",
  async () => {
    const { document, historiesFor } = await startingPoint()
    const errorsOf = (configuration) =>
      findingsOf(document.at(configuration)).filter(({ severity }) => severity === 'error')
    const tally = {
      clean: 0,
      conflict: 0,
      'needless conflict': 0,
      'with a replacement that no file shows': 0,
    }
    const wrong = []
    for (let index = 0; index < CASES; index++) {
      const states = historiesFor(new Random(SEED, index))
      const mergedFor = (merge) =>
        mergeConfigurations(merge, ...states.map((it) => it.configuration), errorsOf)
      const merge = new Merge('ours')
      const merged = mergedFor(merge)
      const verdict = verdictOn(document, states, merge.conflicts.length > 0 ? undefined : merged)
      // Edits that are invalid together do interact, though they touch different settings.
      const name =
        verdict === 'needless conflict' && merge.conflicts.every(({ fault }) => fault) ? 'conflict' : verdict
      if (name in tally) tally[name]++
      else wrong.push([`case ${index}: ${verdict}`, ...states.map(summaryOf)])
      if (states.some(({ replacements }) => replacements)) tally['with a replacement that no file shows']++

      // Taking either side of the markers must give a file that opens, with a sound tree.
      for (const side of merge.conflicts.length > 0 ? [merged, mergedFor(new Merge('theirs'))] : []) {
        const broken =
          problemWithConfiguration(side) ??
          errorsOf(side).find(({ code }) => /^(duplicate-endpoint|parent-cycle|missing-parent)$/.test(code))
            ?.code
        if (broken) wrong.push(`case ${index}: ${broken}`)
      }
    }
    if (process.env.ZAPLINE_MERGES) process.stderr.write(`${JSON.stringify(tally)}\n`)
    expect(wrong).toEqual([])
    expect(tally.conflict).toBeGreaterThan(CASES / 10)
    expect(tally.clean / (tally.clean + tally['needless conflict'])).toBeGreaterThanOrEqual(0.95)
  },
  60_000 + CASES * 100,
)

test.each(['merge', 'rebase', 'criss-cross'])(
  'so is every %s that git makes',
  async (kind) => {
    const verdicts = []
    for (let index = 0; index < Math.max(5, CASES / 500); index++) {
      const { box, open, document, historiesFor } = await startingPoint()
      const random = new Random(SEED, kind, index)
      let states = historiesFor(random)
      const git = repositoryIn(box)
      const commit = ({ configuration }) => {
        box.write('app.zap', document.at(configuration).source().text)
        git.commit()
      }
      const joined = (words) => {
        const { status } = git(words)
        expect(/^<{7} /m.test(box.read('app.zap'))).toBe(status !== 0)
        return status === 0 ? open(box.path('app.zap')).configuration : undefined
      }
      commit(states[0])
      git.succeed('checkout -b other')
      commit(states[2])
      git.succeed('checkout main')
      commit(states[1])
      git.succeed('branch first')
      let merged = joined(kind === 'rebase' ? 'rebase other' : 'merge other --no-edit')
      if (kind === 'criss-cross' && merged) {
        // Each branch has merged the other, so the next merge has two common ancestors.
        const base = stateOf(merged)
        states = [
          base,
          edited(document, base, random, 2, 'ours'),
          edited(document, base, random, 2, 'theirs'),
        ]
        commit(states[1])
        git.succeed('checkout other')
        git.succeed('merge first --no-edit')
        commit(states[2])
        git.succeed('checkout main')
        expect(git.succeed('merge-base --all main other').trim().split('\n')).toHaveLength(2)
        merged = joined('merge other --no-edit')
      }
      verdicts.push(verdictOn(document, states, merged))
    }
    expect(verdicts.filter((it) => !/^(clean|(needless )?conflict)$/.test(it))).toEqual([])
    expect(verdicts).toContain('clean')
  },
  60_000 + CASES * 20,
)
