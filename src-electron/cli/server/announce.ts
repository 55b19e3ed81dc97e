import { VERSION } from '#electron/installation'
import type { Invocation } from '../command'
import type { ServeOptions } from './usage'

export function announce(
  invocation: Invocation<Pick<ServeOptions, 'showUrl'>>,
  urls: readonly string[],
  more: object = {},
): void {
  for (const url of invocation.options.json ? [] : urls) invocation.terminal.print(`The editor is at ${url}`)
  printFacts(invocation, { url: urls[0], ...VERSION, ...more })
}

/** On one line. Scripts written for ZAP look for it between two marks. */
export function printFacts(
  { options, host, terminal }: Invocation<Pick<ServeOptions, 'showUrl'>>,
  facts: object,
): void {
  const json = JSON.stringify(facts)
  if (options.json) terminal.print(json)
  else if (options.showUrl || !host.stdout.isTTY) terminal.print(`-- JSON START --\n${json}\n-- JSON END --`)
}
