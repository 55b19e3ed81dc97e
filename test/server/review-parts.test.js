// Random histories: what is ticked is what comes out.
import { Random } from '../../scripts/compare/random.js'
import { Report } from '#shared/diagnostics/report'
import { mergeConfigurations } from '#shared/merge/configurations'
import { Merge } from '#shared/merge/three-way'
import { differencesBetween } from '#shared/outline/compare'
import { outlineOf } from '#shared/outline/of-configuration'
import { Parts } from '#shared/review/configurations'
import { mergeProposal } from '#shared/review/merging'
import { problemWithConfiguration } from '#electron/formats/zap/read'
import { newDevice } from '../support/dimmer'
import { documentOpener } from '../support/documents'
import { edited, stateOf } from '../support/merge-trials'

const differences = (a, b) => differencesBetween(outlineOf(a), outlineOf(b)).map(({ text }) => text)

async function forHistories(check) {
  const document = documentOpener()((await newDevice('Strip')).path('app.zap'))
  const start = stateOf(document.configuration)
  for (let seed = 1; seed <= Number(process.env.ZAPLINE_FUZZ_RUNS ?? 150); seed++) {
    const random = new Random(seed)
    const base = stateOf(edited(document, start, random, 4, 'base').configuration)
    const [ours, theirs] = ['ours', 'theirs'].map((name) => edited(document, base, random, 5, name))
    check(
      [base, ours, theirs].map(({ configuration }) => configuration),
      random,
    )
  }
}

test('the parts of a difference add up to it, and any choice of them is a sound file or is refused', async () => {
  const seen = { sound: 0, refused: 0 }
  await forHistories(([base, ours], random) => {
    // With one part to leave out, the result is put together and not simply the other configuration.
    const marked = { ...ours, keyValuePairs: [...ours.keyValuePairs, { key: 'mark', value: '1' }] }
    const parts = new Parts(base, marked, [])
    expect(differences(parts.taking(new Set(parts.all.slice(1)), new Report()), ours)).toEqual([])
    expect(differences(parts.taking(new Set(parts.all.slice(0, 1)), new Report()), base)).toEqual([
      'option mark removed',
    ])

    const chosen = parts.taking(new Set(parts.all.filter(() => random.chance(50))), new Report())
    seen[chosen ? 'sound' : 'refused']++
    if (!chosen) return
    expect(problemWithConfiguration(chosen)).toBeUndefined()
    const numbers = chosen.endpoints.map(({ endpointId }) => endpointId)
    expect(new Set(numbers).size).toBe(numbers.length)
    for (const { parentEndpointIdentifier: parent } of chosen.endpoints)
      expect([null, ...numbers]).toContain(parent)
  })
  expect(seen.refused).toBeGreaterThan(0)
  expect(seen.sound).toBeGreaterThan(3 * seen.refused)
})

test('a review of a merge gives what the merge driver gives, for either side of the conflicts', async () => {
  let disputed = 0
  await forHistories((versions) => {
    const proposal = mergeProposal(versions, [], () => [])
    for (const winner of ['ours', 'theirs']) {
      const accepted = proposal.items.flatMap((it, index) =>
        winner === 'theirs' || !it.isConflict ? index : [],
      )
      const outcome = proposal.outcome(new Set(accepted), new Report())
      expect(differences(outcome, mergeConfigurations(new Merge(winner), ...versions))).toEqual([])
    }
    if (proposal.items.some(({ isConflict }) => isConflict)) disputed++
  })
  expect(disputed).toBeGreaterThan(10)
})
