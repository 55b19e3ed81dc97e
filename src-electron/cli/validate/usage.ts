import type { OptionSpec } from '../options'

export const VALIDATE_OPTIONS = {
  validateOutput: {
    type: 'text',
    value: 'FILE',
    help: 'Write the report to a .json, .yaml or .sarif file; -o does too',
  },
  fix: { type: 'switch', help: 'Add what is required and cannot be wrong' },
  only: {
    type: 'list',
    value: 'CODE',
    help: 'Apply every fix of the findings with this code, and no others; can be repeated',
  },
  ignore: {
    type: 'list',
    value: 'CODE',
    help: "Put today's findings with this code on the file's ignore list",
  },
  reason: { type: 'text', value: 'TEXT', help: 'Why they are ignored' },
  baseline: { type: 'text', value: 'FILE', help: 'Report only the findings that this file does not have' },
  updateBaseline: { type: 'switch', help: "Write today's findings to the baseline" },
  explain: { type: 'text', value: 'CODE', help: 'Say what a finding means, and stop' },
} as const satisfies Record<string, OptionSpec>
