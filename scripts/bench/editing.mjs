import fs from 'node:fs'
import path from 'node:path'
import { generate, LIGHT, ZCL } from './generation.mjs'
import { freshFolder } from './measure.mjs'

/** These are timed beside Zapline's own generation of the same file. */
export function editingCases(sdk) {
  const copyOfLight = () => {
    const copy = path.join(freshFolder(), 'light.zap')
    fs.copyFileSync(path.join(sdk, LIGHT), copy)
    return copy
  }
  const besideGenerating = (work, ours, target = 1) => ({
    name: `lighting-app, ${work}, beside generating its IDL`,
    target,
    ours,
    baseline: () => generate('IDL', [LIGHT]),
  })
  return [
    besideGenerating('one edit', () => [
      'edit',
      copyOfLight(),
      'set',
      '1/OnOff/OnTime',
      '--default',
      '5',
      '-z',
      ZCL,
    ]),
    // Findings are its result, not its failure.
    { ...besideGenerating('validated', () => ['validate', LIGHT, '-z', ZCL], 0.67), statuses: [0, 1] },
  ]
}
