// Runs both programs on one case, and judges the result.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { diffLines } from 'diff'
import { simplerCases, writeCase } from './cases.mjs'
import { explain } from './explanations.mjs'

async function generate(program, args, folder, name) {
  const out = path.join(folder, name)
  const [command, ...lead] = /\.[cm]?js$/.test(program) ? [process.execPath, program] : [program]
  const all = [
    ...lead,
    'generate',
    ...args,
    '-o',
    out,
    '--skipPostGeneration',
    '--stateDirectory',
    `${out}-state`,
  ]
  const { error, log } = await new Promise((resolve) => {
    execFile(command, all, { cwd: folder, timeout: 300_000, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ error, log: stdout + stderr }),
    )
  })
  fs.rmSync(`${out}-state`, { recursive: true, force: true })
  fs.writeFileSync(`${out}.log`, log)
  const names = fs.existsSync(out) ? fs.readdirSync(out, { recursive: true }) : []
  const files = names
    .filter((it) => fs.statSync(path.join(out, it)).isFile())
    .map((it) => [it, fs.readFileSync(path.join(out, it), 'utf8')])
  return { hasFailed: error !== null || files.length === 0, log, files: new Map(files) }
}

/** Each run of lines that differ. */
function hunksOf(theirs, ours) {
  return [...new Set([...theirs.keys(), ...ours.keys()])].flatMap((file) => {
    const hunks = []
    let isOpen = false
    for (const { added, removed, value } of diffLines(theirs.get(file) ?? '', ours.get(file) ?? '')) {
      if ((added || removed) && !isOpen) hunks.push({ file, theirs: '', ours: '' })
      isOpen = added || removed
      if (isOpen) hunks.at(-1)[added ? 'ours' : 'theirs'] += value
    }
    return hunks
  })
}

/** The verdict is `same`, `explained`, `unexplained`, or `refused` where the other program generates nothing. */
export async function trial(testCase, programs, folder) {
  fs.rmSync(folder, { recursive: true, force: true })
  const args = writeCase(testCase, folder)
  const theirs = await generate(programs.theirs, args, folder, 'theirs')
  const ours = await generate(programs.ours, args, folder, 'ours')
  const result = (verdict, reasons = [], unexplained = []) => ({ verdict, reasons, unexplained })
  if (ours.log.includes('this is a bug')) return result('unexplained', [], [{ refusal: ours.log }])
  if (theirs.hasFailed) return result('refused')
  const errors = ours.log.split('\n').filter((line) => / error [\w-]+: /.test(line))
  const differences = ours.hasFailed
    ? (errors.length > 0 ? errors : [ours.log]).map((refusal) => ({ refusal }))
    : hunksOf(theirs.files, ours.files)
  const context = { ...testCase, log: ours.log, theirFiles: theirs.files, ourFiles: ours.files }
  const reasons = differences.map((difference) => explain(difference, context))
  const unexplained = differences.filter((_, index) => reasons[index] === undefined)
  if (unexplained.length > 0) return result('unexplained', [], unexplained)
  return result(differences.length > 0 ? 'explained' : 'same', [...new Set(reasons)])
}

/** Simplifies a case for as long as it stays unexplained, and leaves the smallest one's files in the folder. */
export async function shrink(testCase, programs, folder) {
  let smallest = testCase
  for (let index = 0, simpler = simplerCases(smallest); index < simpler.length;) {
    if ((await trial(simpler[index], programs, folder)).verdict !== 'unexplained') index++
    else simpler = simplerCases((smallest = simpler[index]))
  }
  return { testCase: smallest, ...(await trial(smallest, programs, folder)) }
}
