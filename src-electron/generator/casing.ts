// How names become identifiers. SDK sources refer to the results, so every irregularity here is load-bearing.
import { remembered } from '#shared/util/memo'

const SEPARATOR = /[ _/-]/
const DROPPED = /[+()&]/g

const capitalized = (word: string) => word.charAt(0).toUpperCase() + word.slice(1)
const uncapitalized = (word: string) => word.charAt(0).toLowerCase() + word.slice(1)
const isShouted = (word: string) => word === word.toUpperCase()
const quieted = (word: string) => (isShouted(word) ? word.charAt(0) + word.slice(1).toLowerCase() : word)

function wordsOf(name: string): string[] {
  return name.replace(DROPPED, '').split(SEPARATOR)
}

/** The Zigbee SDK's camel case. It keeps punctuation such as dots. */
export function camelCase(name: string, startsLower: boolean): string {
  const words = wordsOf(name).map(quieted)
  return words
    .map((word, index) => (index === 0 && startsLower ? uncapitalized(word) : capitalized(word)))
    .join('')
}

/** The Matter SDK's camel case. A leading acronym stays capital even in lower camel case: `PINCode`. */
export function matterCamelCase(name: string, startsLower: boolean, keepsAcronyms = false): string {
  return MATTER_CASES[startsLower ? 'lower' : 'upper'][keepsAcronyms ? 'acronyms' : 'plain'](name)
}

const matterCases = (startsLower: boolean) => ({
  plain: remembered((name) => inMatterCase(name, startsLower, false)),
  acronyms: remembered((name) => inMatterCase(name, startsLower, true)),
})
const MATTER_CASES = { lower: matterCases(true), upper: matterCases(false) }

function inMatterCase(name: string, startsLower: boolean, keepsAcronyms: boolean): string {
  // Most names are in upper camel case already.
  if (/^[A-Z][a-z][A-Za-z\d]*$/.test(name)) return startsLower ? uncapitalized(name) : name
  const words = wordsOf(name).map((word, index) => {
    // The Matter SDK's Wi-Fi security names end in PERSONAL, which is no acronym.
    if (keepsAcronyms && isShouted(word) && word !== 'PERSONAL') return word
    return index === 0 && startsLower ? uncapitalized(quieted(word)) : capitalized(quieted(word))
  })
  const startsWithAcronym = !SEPARATOR.test(name) && isShouted(name.slice(0, 2)) && !isShouted(name)
  const joined = words.join('')
  return (startsWithAcronym ? capitalized(joined) : joined).replace(/\W/g, '')
}

/** Unicode's classes take milliseconds to compile, and few names need them. */
const endOfLowerCase = (name: string) =>
  /^[ -~]*$/.test(name) ? /[a-z\d](?=[^a-z\d_])/g : new RegExp('[\\p{Ll}\\d](?=[^\\p{Ll}\\d_])', 'gu')

/** `OnOff` and `On/Off` both become `ON_OFF`. Only the first dot is replaced. */
export const macroCase = remembered((name) =>
  name
    .replace(DROPPED, '')
    .replace(/\.?([A-Z][a-z])/g, '_$1')
    .replace(endOfLowerCase(name), '$&_')
    .toUpperCase()
    .replace(/[ :/_-]+/g, '_')
    .replace('._', '_')
    .replace('.', '_')
    .replace(/^_|_$/g, ''),
)

export const snakeCase = remembered((name) => macroCase(name).toLowerCase())
