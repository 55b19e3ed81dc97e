import { error, note, warning } from '../diagnostic'

export const validationProblems = {
  // The built-in templates report these as well as the rules.
  'duplicate-endpoint': error('two endpoints have the ID {endpoint}'),
  'invalid-endpoint': error('{endpoint} cannot be the ID of an endpoint: {reason}'),
  'unfit-reporting': warning('the {setting} of {attribute} {problem}; the firmware has {instead}'),

  'unknown-specification': error('there is no specification "{name}"', '--spec takes {choices}'),
  'unused-ignore': note('no finding matches this entry for {code}', 'it can be removed'),
}
