/** The names of the built-in template packages that work with a protocol. */
export function builtInTemplates(protocol: string | null): string[] {
  return protocol === 'matter' ? ['matter-idl', 'c-firmware', 'matter-bridge'] : ['c-firmware']
}
