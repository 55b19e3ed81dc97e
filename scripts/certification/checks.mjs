// Each check prints its figures, and gives whether they are good enough.
import fs from 'node:fs'
import path from 'node:path'
import { Random } from '../compare/random.js'
import { damaged } from './damage.mjs'
import { readJson, zapline } from './sides.mjs'

const [LEAST_PRECISION, LEAST_RECALL] = [0.98, 0.95]

const placeOf = ({ endpoint, cluster }) => `${endpoint}/${cluster}`
/** The judge ends some with the features that are on, which a change elsewhere in the cluster alters. */
const textOf = (it) => `${placeOf(it)} ${it.text.replace(/, implemented features:.*/, '')}`

function printKinds(title, findings, isVerbose) {
  const kinds = new Map()
  for (const it of findings) kinds.set(it.kind, [...(kinds.get(it.kind) ?? []), it])
  for (const [kind, all] of [...kinds].sort(([, a], [, b]) => b.length - a.length)) {
    console.log(`  ${title}: ${all.length} × ${kind}`)
    for (const it of all.slice(0, isVerbose ? Infinity : 1))
      console.log(`    ${path.basename(it.file)} ${textOf(it).slice(0, 200)}`)
  }
}

/** The copy names the same packages by their full paths. */
function writeCopy(zap, original, copy) {
  const packages = zap.package.map((it) => ({
    ...it,
    path: path.resolve(path.dirname(original), it.path),
    pathRelativity: 'absolute',
  }))
  fs.writeFileSync(copy, JSON.stringify({ ...zap, package: packages }, null, 2))
  return copy
}

/** `isCounted` picks the findings to look for on the other side. Each endpoint and cluster counts once. */
function printAgreement(title, cases, isVerbose) {
  const [ours, theirs] = [[], []]
  for (const { file, our, their, isCounted = () => true } of cases) {
    const hasVerdict = ({ tests, endpoint }) =>
      !their.crashes.some((it) => tests.includes(it.test) && (it.endpoint ?? endpoint) === endpoint)
    // The judge names no cluster where an endpoint as a whole is wrong.
    const meets = (a, b) => a.endpoint === (b.endpoint ?? 0) && a.cluster === (b.cluster ?? a.cluster)
    const once = (all) => [...new Map(all.filter(isCounted).map((it) => [placeOf(it), it])).values()]
    for (const it of once(our)) {
      const isMet = their.findings.some((other) => meets(it, other))
      if (isMet || hasVerdict(it)) ours.push({ ...it, file, isMet })
    }
    for (const it of once(their.findings))
      theirs.push({ ...it, file, isMet: our.some((other) => meets(other, it)) })
  }
  const share = (all) => all.filter(({ isMet }) => isMet).length / all.length
  const figure = (all) => `${(100 * share(all)).toFixed(1)}% of ${all.length}`
  console.log(
    `${title}: the judge has ${figure(ours)} findings of ours, and we have ${figure(theirs)} of its`,
  )
  printKinds(
    'only ours',
    ours.filter(({ isMet }) => !isMet),
    isVerbose,
  )
  printKinds(
    "only the judge's",
    theirs.filter(({ isMet }) => !isMet),
    isVerbose,
  )
  return share(ours) >= LEAST_PRECISION && share(theirs) >= LEAST_RECALL
}

function judged(sides, files) {
  const [ours, theirs] = [sides.ours(files), sides.theirs(files.map((file) => ({ file })))]
  return files.map((file, index) => ({ file, our: ours[index], their: theirs[index] }))
}

function agreement({ sides, examples, folder, seed, damages, isVerbose }) {
  const originals = judged(sides, examples)
  const zaps = examples.map(readJson)
  const donors = zaps.flatMap(({ endpointTypes }) => endpointTypes)
  const copies = Array.from({ length: damages }, (_, index) => {
    const at = index % examples.length
    const copy = path.join(folder, `${index}-${path.basename(examples[at])}`)
    return writeCopy(damaged(zaps[at], donors, new Random(seed, index)), examples[at], copy)
  })
  // What the example had already would swamp what the damage did.
  const cases = judged(sides, copies).map((it, index) => {
    const { our, their } = originals[index % examples.length]
    const known = new Set([...our, ...their.findings].map(textOf))
    return { ...it, isCounted: (finding) => !known.has(textOf(finding)) }
  })
  return [
    printAgreement(`${examples.length} examples`, originals, isVerbose),
    printAgreement(`${damages} damaged copies, seed ${seed}`, cases, isVerbose),
  ].every(Boolean)
}

function fixes({ sides, examples, folder, isVerbose }) {
  const copies = examples.map((it, index) =>
    writeCopy(readJson(it), it, path.join(folder, `fixed-${index}-${path.basename(it)}`)),
  )
  zapline('validate', '--fix', '--json', ...copies)
  const differences = examples.map(
    (it, index) => JSON.parse(zapline('diff', '--json', it, copies[index])).differences,
  )
  const breaking = differences.flatMap((all, index) =>
    all.filter((it) => it.isBreaking).map((it) => ({ ...it, kind: it.change, file: copies[index] })),
  )
  const verdicts = sides.theirs([...examples, ...copies].map((file) => ({ file })))
  const added = copies.flatMap((file, index) => {
    const [before, after] = [verdicts[index], verdicts[index + examples.length]]
    const isNew = (it) => !before.findings.some((other) => textOf(other) === textOf(it))
    return after.findings.filter(isNew).map((it) => ({ ...it, file }))
  })
  const changed = differences.filter((all) => all.some(({ endpoint }) => endpoint !== undefined)).length
  console.log(
    `--fix changed ${changed} of ${examples.length} examples: ${breaking.length} breaking changes, ${added.length} new findings of the judge`,
  )
  printKinds('breaking', breaking, isVerbose)
  printKinds('new', added, isVerbose)
  return breaking.length + added.length === 0
}

async function newDevices({ sides, folder, isVerbose }) {
  const { default: library } = await import('../../dist/library.js')
  const results = [
    ['the SDK', sides.manifest],
    ['built in', 'matter'],
  ].map(([title, zcl], run) => {
    const jobs = deviceTypesIn(
      zcl === 'matter' ? new URL('../../zcl/matter', import.meta.url) : path.dirname(zcl),
    ).map((code) => {
      const file = path.join(folder, `new-${run}-0x${code.toString(16)}.zap`)
      library.create(file, { deviceTypes: [code], zcl }).save()
      return { file, pics: `${file}.pics` }
    })

    for (const { file, pics } of jobs) zapline('pics', file, '-o', pics)
    const ours = sides.validate(jobs.map(({ file }) => file))
    const found = sides.theirs(jobs).flatMap(({ findings }, index) => {
      // Where the specification or the XML makes passing impossible, the maker has to be told so.
      const isSaid = ({ endpoint, cluster }) =>
        ours[index].some(
          (it) =>
            UNAVOIDABLE.includes(it.code) &&
            it.endpoint === endpoint &&
            (it.clusterId ?? cluster) === cluster,
        )
      return findings.map((it) => ({
        ...it,
        file: jobs[index].file,
        isSaid: it.test !== 'IDM_10_4' && isSaid(it),
      }))
    })
    const errors = ours.flatMap((all, index) =>
      all
        .filter(({ severity }) => severity === 'error')
        .map((it) => ({ ...it, kind: it.code, text: it.message, file: jobs[index].file })),
    )
    const failing = (all) => new Set(all.map(({ file }) => file)).size
    const [said, unsaid] = [found.filter((it) => it.isSaid), found.filter((it) => !it.isSaid)]
    console.log(
      `${jobs.length} device types, ${title}: ${jobs.length - failing(found)} pass the judge with their PICS, ` +
        `${failing(said)} cannot and say so, ${failing(unsaid)} fail; ${failing(errors)} have an error of ours`,
    )
    printKinds('cannot pass', said, isVerbose)
    printKinds('fails', unsaid, isVerbose)
    printKinds('error', errors, isVerbose)
    return unsaid.length + errors.length === 0
  })
  return results.every(Boolean)
}

const UNAVOIDABLE = ['provisional', 'not-in-specification', 'not-in-xml', 'test-device-type']

function deviceTypesIn(folder) {
  const xml = fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter(({ name }) => /device.*\.xml$/.test(name))
    .map((it) => fs.readFileSync(path.join(it.parentPath, it.name), 'utf8').replace(/<!--[^]*?-->/g, ''))
  return [...new Set([...xml.join().matchAll(/<deviceId[^>]*>\s*(\w+)/g)].map(([, code]) => Number(code)))]
}

export const CHECKS = { agreement, fixes, init: newDevices }
