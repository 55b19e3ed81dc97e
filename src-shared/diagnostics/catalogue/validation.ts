import { error, note, warning } from '../diagnostic'

export const validationProblems = {
  'duplicate-endpoint': error('two endpoints have the ID {endpoint}'),
  'invalid-endpoint': error('{endpoint} cannot be the ID of an endpoint: {reason}'),
  'missing-parent': error('endpoint {endpoint} has the parent {parent}, which does not exist'),
  'parent-cycle': error('endpoint {endpoint} is its own ancestor: {cycle}'),
  'missing-root': error('endpoint 0 must have the device type {root}'),
  'misplaced-root': error('endpoint {endpoint} has the device type {root}, which belongs on endpoint 0'),
  'root-with-parent': error('endpoint 0 is the root, and cannot have a parent'),
  'missing-child': error('{deviceType} on endpoint {endpoint} needs {needed} below it, and has {found}'),
  'no-device-type': warning('endpoint {endpoint} has no device type'),
  'missing-cluster': error('endpoint {endpoint} lacks the {side} of {cluster}, which {deviceType} requires'),
  'missing-binding': warning(
    'endpoint {endpoint} is a client of {clusters}, but has no Binding server to tell it whom to talk to',
  ),
  'missing-feature': error('{place}: feature {name} is off, but {reason}'),
  'disallowed-feature': error('{place}: feature {name} is on, but {reason}'),
  'unknown-feature': warning('{place}: FeatureMap has bit {bit} set, which is no feature of the cluster'),
  'missing-element': error('{place}: {kind} {name} is disabled, but {reason}'),
  'missing-response': error('{place}: {kind} {name} is disabled, but {reason}'),
  'disallowed-element': error('{place}: {kind} {name} is enabled, but {reason}'),
  'unmet-choice': error('{place}: {wanted} of {names} must be on, and {found}'),
  'reserved-endpoint': warning(
    'endpoint {endpoint} is reserved: applications have 1 to 240, and Green Power has 242',
  ),
  'profile-mismatch': warning(
    'endpoint {endpoint} has the profile {stored}, and {deviceType} belongs to {declared}',
  ),
  'invalid-manufacturer': error('the manufacturer code is "{code}", which is not a number from 0 to 0xFFFF'),
  'invalid-reporting': error(
    '{place}: {name} is reported at least every {most} s, but at most every {least} s',
  ),
  'singleton-mismatch': warning(
    '{place}: {name} is one value for all endpoints, but is set up differently on endpoint {other}',
  ),
  provisional: warning('{place}: {what} is provisional, so a device that has it cannot be certified'),
  deprecated: warning('{place}: {what} is deprecated'),
  'revision-drift': warning('{place}: {what} is {stored}, and the data model is at {declared}'),
  'default-drift': note('{place}: the default of {name} is {stored}, and the data model has {declared}'),
  'unfit-reporting': warning('the {setting} of {attribute} {problem}; the firmware has {instead}'),
}
