export const DUMP_COMMANDS = {}
