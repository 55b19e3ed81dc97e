export const LIVE_COMMANDS = {}
