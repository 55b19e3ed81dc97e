export const designProblems = {}
