import { setFlagsFromString } from 'node:v8'

/**
 * Suits V8 to a run of under a second. A young generation that stays small touches less new memory, and the optimising
 * compiler is kept for code that runs long enough to repay it. Flags change between versions, and V8 complains of
 * one that it lacks, so they are set only for the version that they were measured on.
 */
export function tuneEngine(): void {
  if (!process.versions.v8.startsWith('11.')) return
  setFlagsFromString('--semi-space-growth-factor=1')
  setFlagsFromString('--interrupt-budget=600000')
}
