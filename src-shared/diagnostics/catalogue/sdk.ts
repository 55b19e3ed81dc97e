import { error, note, warning } from '../diagnostic'

export const sdkProblems = {
  'not-an-sdk': error(
    'the folder is neither a Matter SDK nor a west workspace that has one: there is no {script}',
    'in a new workspace, run "west update" first',
  ),
  'no-sdk-here': error(
    '{folder} has no SDK: there is no {places}',
    'choose the top folder of a Matter SDK, a west workspace, or a Gecko or Simplicity SDK',
  ),
  'missing-templates': warning(
    'the template package {path} does not exist, so nothing can be generated with it',
    'locate the SDK, or choose other templates',
  ),
  'sdk-not-set-up': error('the SDK cannot be set up: {reason}'),
  'sdk-check-failed': error('the version check fails: {problem}'),
  'sdk-check-skipped': warning(
    "this script's version check was not run, since {reason}",
    "run setup-sdk again in the SDK's own environment",
  ),
  'development-path': warning(
    "ZAP_DEVELOPMENT_PATH is set, so the SDK's scripts run the ZAP that it names",
    'unset it',
  ),
  'foreign-file': error('setup-sdk did not write this file, so nothing is undone', 'move it elsewhere'),
  'zap-still-kept': note(
    'this was set aside earlier, and stays here since a later ZAP has its place',
    'delete it if you do not need it',
  ),
}
