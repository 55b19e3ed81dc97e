import { error, warning } from '../diagnostic'

export const templateProblems = {
  'template-syntax': error('{problem}'),
  'template-failed': error('{problem}'),
  'unknown-helper': error('there is no helper named "{name}"'),
  'unknown-partial': error('there is no partial named "{name}"'),
  'unknown-section': warning('"{name}" is neither a helper nor a value here, so its block is left out'),
  'partial-recursion': error(
    'the partial "{name}" is nested more than {limit} deep',
    'check that it stops calling itself',
  ),
  'misused-helper': error('{name} {problem}'),
  'invalid-test': error('{problem}'),
  'no-cluster-files': error(
    'these templates make no file that is for {cluster} alone',
    'only templates with an iterator do',
  ),
  'script-failed': error('{problem}'),
  'unknown-placeholder': warning('{text} is no value or modifier of the iterator, so it stays in the name'),
  'unsafe-output-name': error('the output name {name} {reason}'),
  'post-processing-failed': warning('the post-processing command {problem}'),
}
