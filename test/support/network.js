// Matter announces itself by multicast on every interface, so devices and controllers run only in a network namespace.
// This is CommonJS and needs no Jest, so that scripts can use it too.
const { spawn, spawnSync } = require('node:child_process')
const { once } = require('node:events')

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

class Network {
  #holder
  #children = new Set()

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

  /** Kills what still runs inside. */
  async close() {
    await Promise.all([...this.#children].map((child) => (child.kill('SIGKILL'), child.done)))
    if (this.#holder.exitCode !== null) return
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

module.exports = { ADDRESS, lacksNetwork, makeNetwork }
