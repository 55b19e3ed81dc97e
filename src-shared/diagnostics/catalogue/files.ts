import { error, note, warning } from '../diagnostic'

export const fileProblems = {
  usage: error('{problem}', 'run "zapline --help" for the commands and options'),
  'unused-option': warning('{command} does not use {option}, so it has no effect'),
  'unreadable-file': error('cannot read {path}: {reason}'),
  'unwritable-file': error('cannot write this file: {reason}'),
  'unreadable-text': error('the file is not valid {encoding} text', 'save it as UTF-8'),
  'unknown-encoding': error(
    'the file declares the encoding {encoding}, which is not known',
    'save it as UTF-8',
  ),
  'over-limit': error('{what} is over the limit of {limit}'),
  'truncated-file': error(
    'the file ends too soon, inside {inside}',
    'a copy or a save may have been cut short',
  ),
  'lfs-pointer': error('this is a Git LFS pointer, and not the file itself', 'run "git lfs pull"'),
  'xml-entity': error(
    'entities that a document declares are neither expanded nor fetched',
    'write the text out',
  ),
  'empty-file': error('the file is empty'),
  'merge-conflict': error('the file has an unresolved git merge conflict'),
  'invalid-json': error('invalid JSON: {problem}'),
  'invalid-xml': error('invalid XML: {problem}'),
  'invalid-yaml': error('invalid YAML: {problem}'),
  'unexpected-value': error('{path}: {problem}'),
  'unread-key': warning('the key "{key}" is not read'),
  'unlike-zap': warning(
    '{path} is the text "{text}", so ZAP leaves this entry out; here it is read as {number}',
    'write {number}',
  ),
  'feature-level': error(
    'this file needs feature level {needed}, and this version of Zapline supports {supported}',
    'what the newer level adds is not read; upgrade Zapline',
  ),
  'output-collision': error(
    '{first} and {second} would write different content to this file',
    'give each input its own folder, with a pattern in --output',
  ),
  'stale-output': error('the file is {state}', 'run the command again without --check'),
  'pending-change': error('without --check, the command would {change}'),
  'unnamed-dependency': note(
    '{tool} cannot read this name in a depfile, so {effect}',
    'rename the file or its folder',
  ),
}
