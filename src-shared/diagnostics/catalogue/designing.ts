import { error, warning } from '../diagnostic'

export const designProblems = {
  'incomplete-design': error('{owner} needs {what}'),
  'invalid-design-value': error('the {what} of {owner} is "{value}", which is not {expected}'),
  'inapplicable-setting': error('{owner} cannot {what}: {reason}'),
  'refused-by-sdk': error(
    "the {what} of {owner} breaks the IDL that the Matter SDK's templates write: {reason}",
  ),
  'undeclared-term': error('the conformance of {owner} names the {kind} {name}, which its cluster lacks'),
  'undeclared-access': error(
    '{owner} has the {kind} "{name}", which is not declared, so no code enforces it',
  ),
  'missing-fabric-index': warning(
    '{owner} lacks the field {name}, which custom XML has to declare itself',
    'save the cluster in the designer, or add the field with the ID {id} and the type {type}',
  ),
}
