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
    'revisions are not checked, nor are {names}, for which the stand-in has no rules of that revision',
  ),
  'invalid-onboarding-code': error('invalid onboarding code: {problem}'),
  'device-not-found': error(
    'no device with the discriminator {discriminator} offered to be commissioned within {seconds} s',
    'it has to be on this network already, and new or in pairing mode; an app that has it can turn that on, and gives a new code',
  ),
  'wrong-passcode': error(
    'a device with the discriminator {discriminator} refused the passcode',
    'check the code; a device that is already paired takes only the one that its app gives for pairing mode',
  ),
  'device-unreachable': error(
    'the device announces itself, but did not answer while {step}',
    'see that it is still on, and that no firewall blocks UDP; it may also be busy with another controller',
  ),
  'inspection-failed': error('the inspection failed while {step}: {problem}'),
  'inspection-interrupted': error('the inspection was interrupted, so there is no dump'),
  'fabric-left': warning(
    "the device did not confirm that it has removed Zapline's fabric",
    'it does so by itself when its fail-safe timer ends, within a few minutes, or when it restarts',
  ),
}
