import { error, note, warning } from '../diagnostic'

export const configurationProblems = {
  'unknown-file-format': error(
    'file format {format} is newer than this version of Zapline',
    'upgrade Zapline',
  ),
  'unwritten-file-format': warning('file format {format} is only read, so the file is saved in format 2'),
  'ignored-extension': warning('{what} is left out: {reason}'),
  'missing-package': error('the {kind} {path} does not exist'),
  'pack-version': note(
    'the file was saved with {saved} of the built-in pack {name}, which is now at {version}',
    'validate the file, and then record the new version with "zapline upgrade"',
  ),
  'no-package': error('no {kind} is named', 'give one with {option}'),
  'unset-variable': error('the package path needs the environment variable {name}, which is not set'),
  'protocol-mismatch': error('{what} is for {wanted}, but the data model is for {found}'),
  'unknown-endpoint-type': error('endpoint {endpoint} refers to endpoint type {index}, which does not exist'),
  'unknown-device-type': warning('device type {name} ({code}) is not in the data model, and is left out'),
  'invalid-isc': error('invalid AppBuilder project: {problem}'),
  'not-imported': warning('not carried over: {what}'),
  'imported-file': error('an .isc or .matter file is only read', 'make a .zap file of it with convert'),
  'unknown-cluster': error(
    'cluster {name} ({code}) is enabled, but is not in the data model',
    'add the XML that declares it to the packages, or disable the cluster',
  ),
  'unknown-element': warning('{kind} {name} ({code}) is not in cluster {cluster}, and is left out'),
  'duplicate-entry': warning('{kind} {name} is listed twice; the first entry counts'),
  'invalid-default': error('the default of {attribute} {problem}'),
  'invalid-storage': error('{attribute} has the storage "{storage}"', 'use RAM, NVM or External'),
  'unstorable-attribute': error(
    '{attribute} has the type {type}, whose size is not fixed',
    'set its storage to External',
  ),
  'unenforceable-range': warning(
    'the runtime cannot enforce the range of {attribute}: it checks limits of at most 16 bits',
    'set its storage to External, and check the range in the application',
  ),
}
