import { error, note, warning } from '../diagnostic'

export const picsProblems = {
  'no-pics': error('PICS cannot be made: {reason}'),
  'no-pics-code': warning(
    'Matter {version} has no PICS code for the cluster {cluster}, so it is left out',
    '--spec chooses another version',
  ),
  'invalid-pics': error('invalid PICS: {problem}'),
  'not-pics-xml': warning('this XML has no picsItem, so it is passed over'),
  'missing-pics': error('endpoint {endpoint} has no {what}', 'run the command without --check'),
  'wrong-pics': error('{key} is {stated}, and has to be {expected}'),
  'undecided-pics': note('{key} is {stated}, and the configuration suggests {expected}; {doubt}'),
  'conflicting-pics': warning(
    '{key} is {here} here, and not at {other}',
    'both are left as they are; make them agree',
  ),
  'pics-not-in-xml': warning(
    'no XML file has an item for {keys}',
    'a template is missing, or is for another version of Matter',
  ),
  'outdated-pics-xml': warning(
    'the template has items that this copy lacks: {keys}',
    'the copy may hold answers, so it stays; move it away to get a new one',
  ),
  'stray-pics': warning(
    'the configuration has no endpoint {endpoint}, so this is left as it is',
    'delete it, unless the device adds that endpoint when it runs',
  ),
  'no-manual-code': warning('{key} is 1, so certification needs MCORE.DD.MANUAL_PC to be 1 too'),
}
