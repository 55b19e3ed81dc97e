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

export const PICS = {
  form: 'FILE -o FOLDER',
  summary: "Write or check a Matter device's PICS, and list what a person must still answer",
  options: {
    ...outputOption('FOLDER', 'Where the PICS are; may use {dir}, {name} and {basename}'),
    templates: { type: 'text', value: 'FOLDER', help: "The Alliance's PICS XML files, to fill in copies of" },
    endpoint: { type: 'text', value: 'ID', help: 'Only this endpoint' },
    ...TRIAL,
    check: { type: 'switch', help: 'Write nothing, and fail if the PICS disagree with the configuration' },
    ...STRICT,
    ...ZAP_FILE,
    ...EXTENSIONS,
    ...PACKAGES,
    ...SPECIFICATION,
  },
  examples: ['light.zap -o pics', 'light.zap -o pics --check'],
} as const satisfies Usage

export type PicsOptions = Values<typeof PICS.options>
