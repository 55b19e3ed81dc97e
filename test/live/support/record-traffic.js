// Loaded into a device's process. It writes down every address that is sent to or looked up.
const dgram = require('node:dgram')
const dns = require('node:dns')
const fs = require('node:fs')
const net = require('node:net')

function record(owner, method, addressIn) {
  const original = owner[method]
  owner[method] = function (...args) {
    fs.appendFileSync(process.env.TRAFFIC_FILE, `${addressIn(args)}\n`)
    return original.apply(this, args)
  }
}

record(dgram.Socket.prototype, 'send', (args) => args.findLast((it) => typeof it === 'string'))
record(net.Socket.prototype, 'connect', (args) => `TCP ${JSON.stringify(args[0])}`)
record(dns, 'lookup', ([name]) => name)
record(globalThis, 'fetch', ([url]) => url)
