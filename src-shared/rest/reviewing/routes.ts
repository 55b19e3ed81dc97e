const SESSION = '/sessions/:session'

export const REVIEWING_ROUTES = {
  review: ['GET', `${SESSION}/reviews/:subject`],
  tryReview: ['POST', `${SESSION}/reviews/:subject/trials`],
  applyReview: ['POST', `${SESSION}/reviews/:subject`],
  takeTheirs: ['POST', `${SESSION}/reloads`],
  sdks: ['GET', `${SESSION}/sdks`],
  locateSdk: ['PUT', `${SESSION}/sdk`],
  ignore: ['POST', `${SESSION}/ignores`],
  stopIgnoring: ['DELETE', `${SESSION}/ignores`],
} as const
