import { error } from '../diagnostic'

export const runningProblems = {
  'no-matter-js': error('this needs matter.js {version}, and {problem}'),
  'no-ipv6': error(
    'Matter needs IPv6, and no network interface of this machine has an IPv6 address',
    "turn IPv6 on for the local network, where a link-local address is enough; a container needs the host's network",
  ),
}
