import { error, note } from '../diagnostic'

export const runningProblems = {
  'no-matter-js': error('this needs matter.js {version}, and {problem}'),
  'no-ipv6': error(
    'Matter needs IPv6, and no network interface of this machine has an IPv6 address',
    "turn IPv6 on for the local network, where a link-local address is enough; a container needs the host's network",
  ),
  'no-mdns': error(
    'controllers could not find the device, since UDP port 5353, for mDNS, cannot be shared: {reason}',
    'stop the program that keeps it to itself',
  ),
  'unusable-device-port': error(
    'the device cannot listen on UDP port {port}: {reason}',
    'choose another with --port; 0 takes any free one',
  ),
  'other-device-port': note('UDP port {usual} is taken, so the device listens on {port}'),
  'cannot-run': error('this cannot run as a device: {reason}'),
  'device-running': error(
    'this device is running already',
    'stop it there, or give this one its own --stateDirectory; if it is not running, delete this file',
  ),
  'unusable-device-state': error(
    "the device's state cannot be kept in this folder: {reason}",
    'choose another with --stateDirectory; --reset clears a damaged one',
  ),
  'device-fault': error('the device failed: {reason}', "ZAPLINE_MATTER_LOG=debug shows matter.js's own log"),
  'not-represented': note('not as in the file: {what}'),
  'unreadable-request': error(
    '"{line}" is not a request',
    'write "set ENDPOINT CLUSTER ATTRIBUTE VALUE", "fire ENDPOINT CLUSTER EVENT" or "send ENDPOINT CLUSTER COMMAND"',
  ),
  'device-refusal': error('{problem}'),
  'device-not-running': error('the device is not running', 'run it first'),
}
