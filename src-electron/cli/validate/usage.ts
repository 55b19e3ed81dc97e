import {
  EXTENSIONS,
  outputOption,
  PACKAGES,
  SPECIFICATION,
  STRICT,
  TRIAL,
  ZAP_FILE,
  type Usage,
  type Values,
} from '../options'

export const VALIDATE = {
  form: 'FILE...',
  summary: 'Check configurations or dumps as certification would, and report as text, json, yaml or sarif',
  options: {
    format: { type: 'text', value: 'FORMAT', help: 'The form of the report: text, json, yaml or sarif' },
    ...outputOption('FILE', 'Write the report to a .json, .yaml or .sarif file'),
    validateOutput: {
      type: 'text',
      value: 'FILE',
      help: 'The same as -o',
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
    ...STRICT,
    ...TRIAL,
    ...ZAP_FILE,
    ...EXTENSIONS,
    ...PACKAGES,
    ...SPECIFICATION,
  },
  examples: ['light.zap -o findings.sarif', 'light.zap --fix --dry-run'],
} as const satisfies Usage

export type ValidateOptions = Values<typeof VALIDATE.options>
