// A path in someone else's file must not copy a variable's value into a report.
import { newDevice } from '../support/dimmer'
import { BIN, Sandbox } from '../support/sandbox'

const SECRET = 'made-up-123'
const TYPES = ['zcl-xml-standalone', 'zcl-properties']
const FORMATS = ['sarif', 'json', 'yaml']

async function naming(type, path, pathRelativity = 'resolveEnvVars') {
  const box = await newDevice()
  const zap = JSON.parse(box.read('app.zap'))
  box.write('app.zap', { ...zap, package: [...zap.package, { pathRelativity, path, type }] })
  return box
}

test.each([...TYPES, 'gen-templates-json'])('a missing %s is named as the file writes it', async (type) => {
  const box = await naming(type, 'x${TOKEN}/a')
  for (const words of [
    ...FORMATS.map((format) => `validate app.zap --fix --format ${format}`),
    'generate app.zap -o out --json',
    'convert app.zap -o new.zap --results results.yaml --json',
  ]) {
    const { stdout, stderr } = await box.run(words, { env: { TOKEN: SECRET } })
    expect(stderr).toContain('x${TOKEN}/a does not exist')
    expect(stdout + stderr).not.toContain(SECRET)
  }
  expect(box.read('results.yaml')).not.toContain(SECRET)
})

test.each([
  ['zcl-xml-standalone', '$KEY', `${SECRET}/key`],
  ['zcl-properties', '$KEY', `${SECRET}/key`],
  ['zcl-properties', '$KEY/zcl.json', SECRET],
])('a fault in the %s %s is reported under that name', async (type, written, value) => {
  const elsewhere = new Sandbox({
    [`${SECRET}/key`]: 'no package',
    [`${SECRET}/zcl.json`]: { xmlRoot: ['.'], xmlFile: ['lost.xml'] },
  })
  const box = await naming(type, written)
  for (const format of FORMATS) {
    const { stdout } = await box.run(`validate app.zap --format ${format}`, {
      env: { KEY: elsewhere.path(value) },
    })
    expect(stdout).toMatch(/(\$|%24)KEY/)
    expect(stdout).not.toContain(SECRET)
  }
})

test.each(TYPES)("the process's own environment, named as a %s, is not quoted", async (type) => {
  const box = await naming(type, '/proc/self/environ', 'absolute')
  const env = { A: `\nxmlFile=${SECRET}\n`, xmlFile: SECRET }
  const { status, stdout, stderr } = box.exec(BIN, 'validate app.zap --format sarif', env)
  expect(status).toBe(1)
  expect(stdout + stderr).not.toContain(SECRET)
})
