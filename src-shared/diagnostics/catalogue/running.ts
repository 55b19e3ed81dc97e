export const runningProblems = {}
