// The entry of dist/controller.js.
import '../live/platform-settings'
import type { Inspection, InspectionRequest } from './inspect'

export { decodeOnboardingCode, encodeOnboardingCodes } from './onboarding'

/** The rest of matter.js loads only now, so that a code is made or refused without that wait. */
export async function inspectDevice(request: InspectionRequest): Promise<Inspection> {
  await import('../live/platform')
  return (await import('./inspect')).inspectDevice(request)
}
