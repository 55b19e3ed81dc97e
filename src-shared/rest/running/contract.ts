export const RUNNING_CONTRACT = {}
