import { error } from '../diagnostic'

export const editingProblems = {
  'unknown-name': error('{within} has no {kind} "{name}"'),
  'ambiguous-name': error('"{name}" could be {choices}', 'use the exact name or the code'),
  'unknown-endpoint': error('there is no endpoint {endpoint}'),
  'already-there': error('{within} already has {what}'),
  'not-allowed': error('{what} is not possible: {reason}'),
  'cluster-not-enabled': error(
    'the {side} of {cluster} is not enabled on endpoint {endpoint}',
    'enable the cluster first',
  ),
  'incompatible-device-types': error(
    '{first} and {second} cannot share an endpoint: {reason}',
    'give {second} an endpoint of its own, with this one as its parent if they are parts of one product',
  ),
  'forced-storage': error('the SDK serves {attribute} from code, so it has no storage and no default'),
  'forced-reporting': error('the data model makes reporting {policy} for {attribute}'),
  'needs-data-model': error('this change needs the data model, which could not be loaded'),
  'stale-undo': error('the configuration has no {path} to restore'),
  'file-changed': error(
    'the file changed on disk after it was opened, and is left as it is',
    'open it again, or save elsewhere',
  ),
  'file-exists': error('the file exists already', 'choose another name, or pass --force to replace it'),
}
