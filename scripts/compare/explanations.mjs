// The disagreements that are meant. docs/known-differences.md has each of them.
import { projectOf } from './cases.mjs'
import { named } from './tidy-model.mjs'

const withoutSpace = (text) => text.replace(/\s+/g, '')
const withoutNumbers = (text) => text.replace(/\b\d[\dxA-F]*/g, '')
const withoutBytes = (text) => withoutSpace(text).replace(/(0x[\dA-F]{2}|'.'|0)\b,?|'.',?/g, '')
const linesOf = (text) => text.split('\n').filter(Boolean)
const has = (context, ...names) => names.some((name) => context.oddities.includes(name))

/** Each is tried on one run of lines that differ. */
const DIFFERENCES = {
  'ZAP takes revision 1 for a cluster in custom XML': ({ theirs, ours }) =>
    /^\s*revision 1; \/\/.*\n$/.test(theirs) && ours.trim() === 'revision 2;',
  'ZAP writes 0x-14 or 0xNAN': ({ theirs, ours }) =>
    theirs.replace(/0x(-[\dA-F]+|NAN)/g, '0x').replace(/0x[\dA-F]+/g, '0x') ===
      ours.replace(/0x[\dA-F]+/g, '0x') && /0x(-|NAN)/.test(theirs),
  'ZAP lets a default run past its slot': ({ theirs, ours }, { log }) =>
    /invalid-default: .*(does not fit|at most \d+ fit)/.test(log) &&
    ours.length < theirs.length &&
    /^\s*(DEFINE_BASIC_TOKEN.*\{\s*)?(0x[\dA-F]+, +){2}|'a', 'a'|0x61, 0x61/m.test(theirs),
  'ZAP lists a cluster that two packages declare twice': ({ ours }, context) =>
    has(context, 'cluster declared twice') && ours === '',
  "ZAP keeps the line breaks around an attribute's name": ({ theirs, ours }, context) =>
    has(context, 'extra element', 'unknown privilege') && withoutSpace(theirs) === withoutSpace(ours),
  'ZAP does arithmetic on a hexadecimal length as text': ({ file, theirs, ours }, context) =>
    has(context, 'hexadecimal length') &&
    (withoutNumbers(theirs) === withoutNumbers(ours) || /^zap-(config|tokens)\.h$/.test(file)),
  'ZAP counts no size for a Zigbee attribute whose storage is null': ({ file, theirs, ours }, context) =>
    has(context, 'odd storage') && file === 'zap-config.h' && withoutNumbers(theirs) === withoutNumbers(ours),
  'ZAP gives a short string of the greatest length two length bytes': ({ theirs, ours }) =>
    theirs.length > 700 && theirs.replace(/(0x[\dA-F]{2},) 0x00,/g, '$1') === ours,
  'ZAP orders the clusters that have tokens by its database keys': ({ file, theirs, ours }, context) => {
    const [their, our] = [context.theirFiles, context.ourFiles].map((files) =>
      linesOf(files.get(file)?.split('#define GENERATED_TOKEN_SAVER')[1] ?? '').sort(),
    )
    return their.join() === our.join() && linesOf(theirs + ours).every((line) => our.includes(line))
  },
  'ZAP writes a long default that is no number as a string': ({ theirs, ours }, { log }) =>
    /invalid-default: .* is not an integer/.test(log) &&
    withoutBytes(theirs) === withoutBytes(ours) &&
    /0x0\d, +'\w'/.test(theirs),
  'ZAP takes "true" for on in some tables, and for off in others': (_, context) =>
    has(context, 'flag as a word') && context.log.includes('found "true"; as in ZAP, it is read as 0'),
  "ZAP writes a float's default as an integer": ({ theirs, ours }) =>
    linesOf(theirs).every((line) => /ZAP_TYPE\((FLOAT_)?SINGLE\)/.test(line)) &&
    withoutNumbers(theirs).replace(/[-.]/g, '') === withoutNumbers(ours),
  "ZAP drops all of a custom XML file over a struct's undeclared type": (_, context) =>
    named(projectOf(context).xml['vendor.xml'] ?? { children: [] }, 'struct').some(({ children }) =>
      children.some(({ attributes }) => /^(Nothing|uint8)$/.test(attributes.type)),
    ),
  'ZAP gives a list no type if its `type` is not declared': ({ theirs, ours }) =>
    theirs !== ours && theirs.replaceAll('(UNKNOWN_ATTRIBUTE_TYPE), 0,', '(ARRAY), 0,') === ours,
  "ZAP looks up forced storage by a cluster's old name": ({ theirs, ours }, context) =>
    has(context, 'renamed cluster') &&
    linesOf(theirs + ours).every((line) => /\b(ClusterRevision|FeatureMap)\b/.test(line)),
  'ZAP prints nothing for a flag that is null': ({ theirs, ours }) =>
    linesOf(theirs).length > 0 && theirs.replace(/ enabled=$/gm, ' enabled=0') === ours,
}

/** Each is tried on one of Zapline's errors. */
const REFUSALS = {
  "ZAP leaves out a vendor's cluster": (line) => /error unknown-cluster: cluster Gadget/.test(line),
  'ZAP writes IDL with a type that is not declared': (line, { theirFiles }) =>
    /error unknown-type: attribute/.test(line) && !theirFiles.has('endpoint_config.h'),
  'ZAP copies a default that does not compile': (line, { theirFiles }) => {
    const theirText = [...theirFiles.values()].join('')
    const [, word] = /error invalid-default: .* is "(\w+)"/.exec(line) ?? []
    return theirText.includes(`SIMPLE_DEFAULT(${word})`) || theirText.includes(`(uint8_t*)${word}`)
  },
}

/** The reason for a difference, if it has one. */
export function explain(difference, context) {
  const [rules, subject] =
    'refusal' in difference ? [REFUSALS, difference.refusal] : [DIFFERENCES, difference]
  return Object.keys(rules).find((reason) => rules[reason](subject, context))
}
