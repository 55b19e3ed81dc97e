import { error, warning } from '../diagnostic'

export const serverProblems = {
  'bad-request': error('{problem}'),
  'unknown-route': error('there is no {method} {path}', 'GET /api/openapi.json lists the routes'),
  'unknown-session': error('there is no such session; it was closed, or has expired', 'open the file again'),
  'missing-token': error("the request lacks this launch's token", 'use the address that the server printed'),
  'foreign-request': error('the server does not answer for the {header} {value}'),
  'untrusted-templates': error(
    'the template package {path} can run code, and is not trusted',
    'trust it if you know where it comes from',
  ),
  'unsaved-work': error('{name} has unsaved changes', 'save them, or discard them'),
  'file-in-use': error('the file is open in another window', 'close it there, or choose another name'),
  'unusable-port': error(
    'cannot listen on port {port}: {reason}',
    'choose another with --httpPort; 0 takes any free one',
  ),
  'unusable-state': warning(
    'unsaved work will not outlive this server, since this folder cannot be used: {reason}',
    'choose another with --stateDirectory',
  ),
  'damaged-state': warning(
    'the database of sessions was damaged, so it was moved here and a new one was started',
  ),
  'unreachable-server': warning(
    'the server on port {port} is running, but cannot be reached: {reason}',
    'it may be suspended, or in a container that shares the state folder; end it where it was started',
  ),
  'rescued-work': warning(
    'the unsaved changes to {name} were written here',
    'rename the file to keep them, or delete it',
  ),
  'no-sqlite': error('SQLite cannot be loaded: {cause}'),
  'no-back-end': error('the back end does not answer: {reason}', 'try again; it is started anew each time'),
  'no-server': error(
    'the server does not answer',
    'run "zapline server" again, and open the address that it prints; your edits so far are kept',
  ),
  'stale-review': error('the changes are no longer those that were reviewed', 'review them again'),
  'unsound-choice': error(
    'with these choices, {endpoint} would share its number, be missing as a parent, or be its own ancestor',
    'choose the changes to the endpoints that depend on each other together',
  ),
  'dependent-choice': error('at {place}, their side of a conflict needs a change that is not ticked'),
  'server-fault': error('this is a bug in Zapline, not in your files: {problem}', 'please report it'),
}
