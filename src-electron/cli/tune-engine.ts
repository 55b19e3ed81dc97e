import { setFlagsFromString } from 'node:v8'

/**
 * Flags change between versions of V8, and it complains of one that it lacks. So these are set only for the versions
 * that are known to have them.
 */
export function tuneEngine(isLongLived: boolean): void {
  // The Matter SDK's scripts set this. The heap has its limit by now, and the flag would only void the compiled code.
  if (process.env.NODE_OPTIONS?.includes('--max-old-space-size')) setFlagsFromString('--max-old-space-size=0')
  const major = parseInt(process.versions.v8)
  // The optimising compiler is kept for code that runs long enough to repay it.
  if (major === 11) setFlagsFromString('--interrupt-budget=600000')
  if (major >= 12 && major <= 14) setFlagsFromString('--invocation-count-for-turbofan=30000')
  // A young generation that stays small saves up to a quarter of the memory. A server pays for that memory only once.
  if (major >= 11 && major <= 14 && !isLongLived) setFlagsFromString('--semi-space-growth-factor=1')
}
