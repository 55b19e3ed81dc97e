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

const PRELUDE = `#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include "zapline.h"
#define AT(id) zl_server(1, 6, id)
#define STATUS(call) printf("%02X\\n", call)
void print(zl_value value) {
  if (value.kind == ZL_NULL) puts("null");
  if (value.kind == ZL_BOOLEAN) puts(value.as.boolean ? "true" : "false");
  if (value.kind == ZL_UNSIGNED) printf("%" PRIu64 "u\\n", value.as.u);
  if (value.kind == ZL_SIGNED) printf("%" PRId64 "\\n", value.as.i);
  if (value.kind == ZL_FLOAT) printf("%.17g\\n", value.as.f);
  if (value.kind == ZL_BYTES) printf("'%.*s'\\n", (int)value.as.bytes.size, (const char *)value.as.bytes.data);
}
void show(zl_path path) {
  zl_value value;
  zl_status status = zl_get(path, &value);
  if (status == ZL_SUCCESS) print(value); else STATUS(status);
}
`

/** Runs statements as a program's `main`, with helpers that print values. */
export function runMain(box, body, before = '', compiler = 'gcc') {
  return runProgram(box, `${PRELUDE}${before}\nint main(void) {\n${body}\nreturn 0;\n}\n`, compiler)
}
