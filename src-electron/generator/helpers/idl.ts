export const idlHelpers = []
