import fs from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { fromCaller } from '../../scripts/checkouts/locate.js'

const OUR_PROGRAMS = path.join(import.meta.dirname, '../../bin')

const USAGE = `usage: npm run conformance -- [--cli PROGRAM] [--only TEXT] [--every N] [--keep DIR] [--record] [SUITE...]
  SUITE      a name in test/conformance/suites, or the path of a suite's file; all that have a checkout by default
  --cli      the program to run, in place of bin/zap-cli
  --only     the cases whose name contains TEXT
  --every    every Nth case, for a quick look
  --keep     leave the generated files under DIR
  --record   store the digests of PROGRAM's output as ZAP's`

const OPTIONS = {
  cli: { type: 'string', default: path.join(OUR_PROGRAMS, 'zap-cli') },
  only: { type: 'string', default: '' },
  every: { type: 'string', default: '1' },
  keep: { type: 'string' },
  record: { type: 'boolean', default: false },
}

function checkedOptions(args) {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: OPTIONS })
  const program = fromCaller(values.cli)
  if (!fs.existsSync(program)) throw new Error(`--cli is ${values.cli}, which does not exist`)
  if (!/^[1-9]\d*$/.test(values.every)) throw new Error(`--every is ${values.every}, which is not 1 or more`)
  const isZapline = path.dirname(fs.realpathSync(program)) === fs.realpathSync(OUR_PROGRAMS)
  if (values.record && isZapline) throw new Error("--record needs --cli with ZAP's own zap-cli")
  return {
    suites: positionals,
    program,
    isZapline,
    only: values.only,
    every: Number(values.every),
    keep: values.keep && fromCaller(values.keep),
    isRecording: values.record,
  }
}

export function readOptions(args) {
  try {
    return checkedOptions(args)
  } catch (error) {
    throw new Error(`${error.message}\n${USAGE}`, { cause: error })
  }
}
