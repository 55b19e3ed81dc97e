import type { CommandName } from '#shared/renderer-api'

export interface Command {
  readonly name: CommandName
  readonly title: string
  /** All but function keys are pressed with Ctrl, or on a Mac with Command. The first is the one to show. */
  readonly keys: readonly string[]
  readonly run: () => unknown
}

export const isFunctionKey = (key: string) => /^F\d+$/.test(key)

export function shortcutOf({ keys: [key = ''] }: Pick<Command, 'keys'>): string {
  return key === '' || isFunctionKey(key)
    ? key
    : `${navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl+'}${key}`
}
