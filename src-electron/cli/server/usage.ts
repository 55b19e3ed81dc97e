export const SERVER_OPTIONS = {
  httpPort: {
    type: 'text',
    aliases: ['p'],
    value: 'PORT',
    help: 'The port on loopback; 0 takes any free one',
  },
  showUrl: { type: 'switch', help: "Print the address in ZAP's form too, as for a script" },
  reuseZapInstance: {
    type: 'switch',
    env: 'ZAP_REUSE_INSTANCE',
    help: 'Use a server that is running, if there is one',
  },
  watchdogTimer: {
    type: 'text',
    value: 'MS',
    help: 'Stop after this long with no request and no window; 0 is never',
  },
  allowCors: { type: 'switch', help: 'Answer pages from other origins, if they have the token' },
  stateDirectory: {
    type: 'text',
    env: 'ZAP_DIR',
    value: 'FOLDER',
    help: 'Where to keep sessions and settings',
  },
  tempState: { type: 'switch', env: 'ZAP_TEMPSTATE', help: 'Keep them only while the server runs' },
} as const
