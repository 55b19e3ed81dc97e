import { error } from '../diagnostic'

export const fileProblems = {
  usage: error('{problem}', 'run "zapline --help" for the commands and options'),
  'unreadable-file': error('cannot read {path}: {reason}'),
  'unwritable-file': error('cannot write this file: {reason}'),
  'unreadable-text': error('the file is not valid {encoding} text', 'save it as UTF-8'),
  'empty-file': error('the file is empty'),
  'merge-conflict': error('the file has an unresolved git merge conflict'),
  'invalid-json': error('invalid JSON: {problem}'),
  'invalid-xml': error('invalid XML: {problem}'),
  'invalid-yaml': error('invalid YAML: {problem}'),
  'unexpected-value': error('{path}: {problem}'),
  'feature-level': error(
    'this file needs feature level {needed}, and this version of Zapline supports {supported}',
    'upgrade Zapline',
  ),
  'output-collision': error(
    '{first} and {second} would write different content to this file',
    'give each input its own folder, with a pattern in --output',
  ),
  'stale-output': error('the file is {state}', 'generate again without --check'),
}
