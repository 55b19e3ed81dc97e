import type { OptionSpec } from '../options'

export const PICS_OPTIONS = {
  templates: { type: 'text', value: 'FOLDER', help: "The Alliance's PICS XML files, to fill in copies of" },
} as const satisfies Record<string, OptionSpec>
