export const dumpProblems = {}
