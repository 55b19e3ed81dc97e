import fs from 'node:fs'

const STRICT = ['-Wall', '-Wextra', '-Werror']

/** `npm run test:all` takes every item where the usual run takes a sample. */
export function sampled(items, step) {
  return process.env.ZAPLINE_TEST_ALL ? items : items.filter((_, index) => index % step === 0)
}

/** What gcc and g++ say of generated firmware, which should be nothing. */
export function complaints(box, folder) {
  const sources = box.list(folder).flatMap((name) => (name.endsWith('.c') ? `${folder}/${name}` : []))
  expect(sources).toHaveLength(2)
  return [
    ['gcc', '-std=c99', '-pedantic'],
    ['g++', '-x', 'c++'],
  ].flatMap(([compiler, ...flags]) => {
    const { status, stderr } = box.exec(compiler, [...flags, ...STRICT, '-O1', '-c', ...sources])
    return status === 0 && stderr === '' ? [] : `${folder}: ${stderr}`
  })
}

/** Links a program with the firmware in `out`, runs it under the sanitisers, and gives the lines that it prints. */
export function runProgram(box, main, compiler = 'gcc') {
  box.write('main.c', fs.existsSync(main) ? fs.readFileSync(main) : main)
  const language = compiler === 'gcc' ? ['-std=c99'] : ['-x', 'c++']
  const checks = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all']
  const sources = ['main.c', 'out/zapline.c', 'out/zapline_device.c']
  expect(box.exec(compiler, [...language, ...STRICT, ...checks, '-Iout', ...sources]).stderr).toBe('')
  // The firmware has no heap to leak, and the leak check does not run in every container.
  const { status, stdout, stderr } = box.exec('./a.out', [], { ASAN_OPTIONS: 'detect_leaks=0' })
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  return stdout.trimEnd().split('\n')
}
