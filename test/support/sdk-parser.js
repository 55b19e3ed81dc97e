// The Matter SDK's own IDL parser, run in place from its checkout.
import { spawnSync } from 'node:child_process'
import { inMatterSdk, lackOfCheckout } from './checkouts'
import { describeUnless } from './needs'

// Only the parser's command line needs click, so lark is all that has to be installed.
const SCRIPT = `
import dataclasses, enum, io, json, sys, unittest.mock
sys.modules['click'] = unittest.mock.MagicMock()
from matter.idl.matter_idl_parser import CreateParser
parser = CreateParser(skip_meta=True)
def parsed(text):
    parser.transformer.doc_comments.clear()
    try:
        return dataclasses.asdict(parser.parse(io.StringIO(text, newline=None).read()))
    except Exception as error:
        return {'error': str(error)}
plain = lambda it: it.name if isinstance(it, enum.Enum) else sorted(it)
json.dump([parsed(text) for text in json.load(sys.stdin.buffer)], sys.stdout, default=plain)`

const { PYTHON } = process.env
const hasLark = (program) => spawnSync(program, ['-c', 'import lark']).status === 0
const python = (PYTHON ? [PYTHON] : ['python3', '/usr/bin/python3']).find(hasLark)

export const withSdkParser = describeUnless(
  lackOfCheckout('MATTER_SDK'),
  !python && 'install lark for Python',
)

/** For each text, the parser's tree, or its `error`. */
export function parsedBySdk(texts) {
  const { stdout, stderr, status } = spawnSync(python, ['-B', '-c', SCRIPT], {
    input: JSON.stringify(texts),
    env: { ...process.env, PYTHONPATH: inMatterSdk('scripts/py_matter_idl') },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  if (status !== 0) throw new Error(stderr)
  return JSON.parse(stdout)
}
