/** Each is far above real use. Past one, input is refused before it can exhaust memory, the stack or patience. */
export const LIMITS = {
  fileMegabytes: 128,
  requestMegabytes: 32,
  /** Of JSON, XML, YAML and the blocks of a template. */
  nesting: 256,
  partialsInPartials: 200,
  endpoints: 10_000,
} as const
