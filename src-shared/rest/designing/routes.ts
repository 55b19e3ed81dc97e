export const DESIGNING_ROUTES = {
  designs: ['GET', '/sessions/:session/designs'],
  checkDesign: ['POST', '/sessions/:session/designs/check'],
  saveDesign: ['POST', '/sessions/:session/designs'],
} as const
