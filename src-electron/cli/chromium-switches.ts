import { SPELLINGS } from './commands'

/** Chromium has over a thousand, and ignores what it does not know. These are the families that people give. */
const SWITCH = new RegExp(
  `^(-psn_|--(${[
    '(disable|enable|ozone|force|use|ignore|allow|proxy|remote-debugging|wayland|gtk|gpu)-',
    'no-(sandbox|zygote|proxy-server)$',
    '(inspect(-brk|-port)?|headless|updated|in-process-gpu|single-process|high-dpi-support)(=|$)',
    '(lang|class|v|vmodule|js-flags|password-store|user-data-dir|host(-resolver)?-rules|log-(file|level|net-log))=',
  ].join('|')}))`,
)

/** `--disable-db-caching` is ZAP's. */
function isOwnOption(word: string): boolean {
  const name = word.replace(/^--|=.*/gs, '').replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
  return SPELLINGS.has(name)
}

/** Chromium takes a value only after `=`, so each switch is one word. */
export function splitChromiumSwitches(argv: readonly string[]): { switches: string[]; own: string[] } {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length
  const isSwitch = (word: string, index: number) => index < end && SWITCH.test(word) && !isOwnOption(word)
  return { switches: argv.filter(isSwitch), own: argv.filter((word, index) => !isSwitch(word, index)) }
}
