export const DESIGNING_ROUTES = {
  designs: ['GET', '/sessions/:session/designs'],
  saveDesign: ['POST', '/sessions/:session/designs'],
} as const
