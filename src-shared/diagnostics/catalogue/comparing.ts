import { error, note, warning } from '../diagnostic'

export const comparingProblems = {
  'invalid-idl': error('invalid IDL: {problem}'),
  'nonstandard-idl': error("the Matter SDK's parser refuses {problem}"),
  'outdated-idl': warning('only the parser of Matter 1.0 takes {problem}'),
  'inexpressible-in-idl': warning('IDL cannot express {what}, so {outcome}'),
  'duplicate-definition': error('{what} is defined twice: line {line} has {other}'),
  'lossy-idl': note(
    "IDL does not carry parents, reporting, singletons, the primary device type, null defaults, a client's elements, or the features of a cluster that code serves",
    'these start as they do in a new device',
  ),
  'compared-without-model': warning(
    'its data model is not at hand, so storage that the SDK forces shows as a difference',
    'give it with --zcl',
  ),
  'conflicting-changes': error(
    '{place}: ours {ours}, and theirs {theirs}',
    'both are in the file, between conflict markers',
  ),
  'incompatible-changes': error(
    '{place}: each branch is valid here, but together they are not: {fault}',
    'both are in the file, between conflict markers',
  ),
  'merged-as-text': error(
    'it was merged as lines of text, since {problem}',
    'settle the conflict markers, and then validate it',
  ),
  'merged-without-model': note(
    'its data model is not at hand, so the merge was not checked for conformance',
    'validate the result, or give the model with --zcl',
  ),
  'git-failed': error('git failed: {problem}'),
  'name-too-long': error(
    'the name has {length} characters, and a file system takes at most {most}',
    'let endpoints share a type, or name the file yourself',
  ),
}
