import { error, note, warning } from '../diagnostic'

export const dumpProblems = {
  'invalid-dump': error('invalid dump: {problem}'),
  'dump-of-matter': error('a dump is of a Matter device, and the data model is not for Matter'),
  'dump-only-read': error('a dump is only read', 'make a .zap file of it with convert'),
  'lossy-dump': note(
    "a dump does not carry storage, reporting, events, a client's commands, or the values that a state starts with",
    'these start as they do in a new device',
  ),
  'dump-without-model': warning(
    'its data model is not at hand, so what the SDK decides in code can show as a difference',
    'give it with --zcl',
  ),
  'version-not-at-hand': warning(
    'the device follows {version}, which is not at hand, so {standIn} stands in',
    'give a Matter SDK that has it in data_model, with --spec or --zcl',
  ),
  'version-not-stated': warning(
    'the device follows {version}, and does not say which, so {standIn} stands in',
    'name the version with --spec',
  ),
  'not-checked': note(
    "revisions are not checked, nor is the conformance of {names}, whose revisions are not the stand-in's",
  ),
}
