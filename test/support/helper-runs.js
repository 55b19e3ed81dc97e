// A helper counts as tested only if it has run in a test file that checks what its templates give.
import { HELPER_GROUPS } from '#electron/generator/helpers/registry'

/** The helpers that need more than the lamp's project, by the file that tests them. `helpers` has all others. */
const TESTED_IN = {
  'yaml-suites':
    /^(chip_tests|asTypedExpression|octetString|isLiteralNull$|isHexString$|if_include_struct_item_value$|ensureIsArray$|asTestType$|utf8StringLength$|asPropertyValue$|as(En|De)codableType$)/,
  'table-rows': /^endpoint_(clusters|attributes|attribute_mask|attribute_default)$/,
  defaults: /^endpoint_attribute_(long_defaults|min_max_list)$/,
  'code-driven': /^(code_driven_cluster|bridged_endpoints)$/,
}

const testFileOf = ({ name }) => Object.keys(TESTED_IN).find((it) => TESTED_IN[it].test(name)) ?? 'helpers'

/** Call it at the end of the file, since its test has to be the last. */
export function testThatHelpersRan(testFile) {
  const own = HELPER_GROUPS.flatMap(({ helpers }) => helpers).filter((it) => testFileOf(it) === testFile)
  const idle = new Set(own)
  for (const helper of own) {
    const { run } = helper
    helper.run = (call, args) => {
      idle.delete(helper)
      return run(call, args)
    }
  }
  test('each helper that this file is to test has run', () => {
    expect(own).not.toEqual([])
    expect([...idle].map(({ name }) => name)).toEqual([])
  })
}
