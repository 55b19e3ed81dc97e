// Matter announces itself by multicast on every interface, so devices and controllers run only in a network namespace.
// This is CommonJS and needs no Jest, so that scripts can use it too.
const { spawn, spawnSync } = require('node:child_process')
const { once } = require('node:events')
const fs = require('node:fs')
const net = require('node:net')
const { setTimeout: sleep } = require('node:timers/promises')

const isRoot = process.getuid?.() === 0
const UNSHARE = isRoot ? ['--net'] : ['--net', '--map-root-user']
const ENTER = isRoot ? ['--net'] : ['--net', '--user', '--preserve-credentials']
const ADDRESS = 'fd11::1'

const LOOPBACK = ['PATH=$PATH:/usr/sbin:/sbin', 'ip link set lo up']
const LINK = [
  'ip link add veth0 type veth peer name veth1',
  // No other addresses, which would be of no use until they are checked for duplicates.
  'ip link set veth0 addrgenmode none',
  'ip link set veth1 addrgenmode none',
  `ip address add ${ADDRESS}/64 dev veth0 nodad`,
  'ip link set veth1 up',
  'ip link set veth0 up',
]

/** For `describeUnless`: false, or what to do where no namespace can be made. */
function lacksNetwork() {
  const script = [...LOOPBACK, ...LINK, 'nsenter --version'].join(' && ')
  const { status } = spawnSync('unshare', [...UNSHARE, 'sh', '-c', script], { stdio: 'ignore' })
  return status !== 0 && 'use Linux with unshare, nsenter and ip, as a user who may make a network namespace'
}

function join(near, far) {
  near.on('error', () => far.destroy()).pipe(far)
  far.on('error', () => near.destroy()).pipe(near)
}

class Network {
  #holder
  #children = new Set()
  #relays = []

  constructor(holder) {
    this.#holder = holder
  }

  /** The program and arguments that run a command inside. The command keeps the process ID. */
  command(program, args = []) {
    if (this.#holder.exitCode !== null || this.#holder.signalCode !== null)
      throw new Error('the network is closed')
    return ['nsenter', ['--target', String(this.#holder.pid), ...ENTER, '--', program, ...args]]
  }

  /** As Node's `spawn`. `child.output` fills while it runs, and `child.done` gives that with the status. */
  spawn(program, args, options) {
    const child = spawn(...this.command(program, args), options)
    child.output = { stdout: '', stderr: '' }
    for (const name of ['stdout', 'stderr'])
      child[name]?.setEncoding('utf8').on('data', (text) => (child.output[name] += text))
    child.done = once(child, 'close').then(([status, signal]) => {
      this.#children.delete(child)
      return { status, signal, ...child.output }
    })
    this.#children.add(child)
    return child
  }

  /** Runs a program to its end, and gives `{ status, signal, stdout, stderr }`. */
  run(program, args, options) {
    return this.spawn(program, args, options).done
  }

  /** Gives a TCP port of loopback outside that leads to the same port inside, by way of a socket file. */
  async forwardedPort(socketFile) {
    const relay = net.createServer((near) => join(near, net.connect(socketFile)))
    this.#relays.push(relay.listen(0, '127.0.0.1'))
    await once(relay, 'listening')
    const { port } = relay.address()
    await once(this.spawn(process.execPath, [__filename, socketFile, String(port)]).stdout, 'data')
    return port
  }

  #hasOthers() {
    const namespaceOf = (pid) => {
      try {
        return fs.readlinkSync(`/proc/${pid}/ns/net`)
      } catch {
        return undefined
      }
    }
    const [holder, pids] = [String(this.#holder.pid), fs.readdirSync('/proc').filter(Number)]
    return pids.some((pid) => pid !== holder && namespaceOf(pid) === namespaceOf(holder))
  }

  /** Kills what still runs inside. */
  async close() {
    for (const relay of this.#relays) relay.close()
    await Promise.all([...this.#children].map((child) => (child.kill('SIGKILL'), child.done)))
    if (this.#holder.exitCode !== null) return
    // A server's device ends by itself, a moment after its server.
    for (let waited = 0; this.#hasOthers() && waited < 10_000; waited += 50) await sleep(50)
    this.#holder.stdin.end()
    await once(this.#holder, 'close')
  }
}

/** A namespace with loopback, and a veth pair that has one IPv6 address. With `hasLink: false`, only loopback. */
async function makeNetwork({ hasLink = true } = {}) {
  // The namespace lasts as long as `cat` does, and that ends with this process at the latest.
  const script = [...LOOPBACK, ...(hasLink ? LINK : []), 'echo ready', 'exec cat'].join(' && ')
  const holder = spawn('unshare', [...UNSHARE, 'sh', '-c', script], { stdio: ['pipe', 'pipe', 'inherit'] })
  await new Promise((resolve, reject) => {
    holder.stdout.once('data', resolve)
    holder.once('error', reject).once('close', () => reject(new Error('no network namespace can be made')))
  })
  return new Network(holder)
}

// The inner end of a forwarded port.
if (require.main === module) {
  const [socketFile, port] = process.argv.slice(2)
  net
    .createServer((near) => join(near, net.connect(Number(port), '127.0.0.1')))
    .listen(socketFile, () => console.log('ready'))
  process.stdin.on('end', () => process.exit()).resume()
}

module.exports = { ADDRESS, lacksNetwork, makeNetwork }
