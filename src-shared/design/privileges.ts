import { IDL_PRIVILEGES } from '../idl-keywords'

/** What Matter asks for where the XML names no privilege. */
export const USUAL_PRIVILEGES = { read: 'view', write: 'operate', invoke: 'operate' } as const

export type AccessOperation = keyof typeof USUAL_PRIVILEGES
export type Privileges = { readonly [Operation in AccessOperation as `${Operation}Privilege`]?: string }

/** The SDK's access tables do not compile with View for anything but reading. */
export const privilegesFor = (operation: AccessOperation): string[] =>
  IDL_PRIVILEGES.filter((it) => operation === 'read' || it !== 'view')
