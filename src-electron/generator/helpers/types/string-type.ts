export const STRING_TYPE = /^(long_)?(char|octet)_string$/i
