// The entry of dist/controller.js.
import '../live/platform'

export { inspectDevice } from './inspect'
export { decodeOnboardingCode, encodeOnboardingCodes } from './onboarding'
