// Finds a device by its code, and reads it. The controller keeps its keys in memory, and has none of matter.js's
// services for the DCL or for updates, so it contacts nothing but the device.
import {
  causedBy,
  ControllerBehavior,
  Environment,
  MockStorageService,
  Seconds,
  ServerNode,
  type ClientNode,
} from '@matter/main'
import { PasscodeMismatchError, PeerCommunicationError, PeerSet } from '@matter/main/protocol'
import { setTimeout as sleep } from 'node:timers/promises'
import { diagnose } from '#shared/diagnostics/report'
import type { Diagnostic } from '#shared/diagnostics/diagnostic'
import { messageOf } from '#shared/util/words'
import type { ReadAttribute } from '../formats/dump/write'
import type { Payload } from './onboarding'
import { flowFor } from './visit'
import { readEverything } from './wildcard-read'

export type InspectionStep = 'searching' | 'connecting' | 'commissioning' | 'reading'

export interface InspectionRequest {
  readonly payload: Payload
  /** How long to search, and to wait for the device that is found. */
  readonly seconds: number
  readonly interrupt: AbortSignal
  readonly onStep: (step: InspectionStep) => void
}

export interface Inspection {
  readonly attributes?: readonly ReadAttribute[]
  readonly diagnostics: readonly Diagnostic[]
}

/** Several devices can have one discriminator, so after a refusal this long is left for another to show itself. */
const OTHER_DEVICE_MS = 1500
/** Commissioning and reading together, as a multiple of the time to search. A large bridge on Thread is slow. */
const VISIT_FACTOR = 6

export async function inspectDevice(request: InspectionRequest): Promise<Inspection> {
  const { payload, seconds, interrupt } = request
  const discriminator =
    payload.discriminator ??
    `${payload.shortDiscriminator << 8} to ${(payload.shortDiscriminator << 8) + 255}`
  let refusal = failed(diagnose('device-not-found', undefined, { discriminator, seconds }))
  let visited: Inspection | undefined
  request.onStep('searching')
  const controller = await startController().catch((error: unknown) => messageOf(error))
  if (typeof controller === 'string')
    return failed(diagnose('inspection-failed', undefined, { step: 'starting', problem: controller }))

  for await (const device of devicesFor(controller, request)) {
    const outcome = await visit(controller, device, request)
    if (outcome === 'refused') refusal = failed(diagnose('wrong-passcode', undefined, { discriminator }))
    else visited = outcome
    // Until the passcode is accepted, it may be another device with the same discriminator.
    if (outcome !== 'refused' && outcome.hasConnected) break
  }
  // A device that did not answer may be the right one, so another's refusal does not show that the code is wrong.
  const inspection = visited ?? refusal
  // The process ends next, so a controller that is slow to close is not waited for.
  await Promise.race([controller.close().catch(() => undefined), sleep(200)])
  if (!interrupt.aborted) return inspection
  const left = inspection.diagnostics.filter(({ code }) => code === 'fabric-left')
  return failed(diagnose('inspection-interrupted', undefined, {}), ...left)
}

const failed = (...diagnostics: Diagnostic[]): Inspection => ({ diagnostics })

async function startController(): Promise<ServerNode> {
  const environment = new Environment('zapline', Environment.default)
  new MockStorageService(environment)
  const controller = await ServerNode.create(ServerNode.RootEndpoint.with(ControllerBehavior), {
    environment,
    id: 'zapline',
    network: { port: 0 },
    commissioning: { enabled: false },
    controller: { adminFabricLabel: 'Zapline', ble: false },
  })
  await controller.start()
  return controller
}

/** Each commissionable device with the code's discriminator, as it shows itself. */
async function* devicesFor(controller: ServerNode, { payload, seconds, interrupt }: InspectionRequest) {
  const { discriminator: longDiscriminator, shortDiscriminator } = payload
  const discovery = controller.peers.discover(
    longDiscriminator === undefined ? { shortDiscriminator } : { longDiscriminator },
  )
  discovery.catch(() => undefined)
  const found: ClientNode[] = []
  discovery.discovered.on((device) => {
    if (!found.includes(device)) found.push(device)
  })
  try {
    for (let [next, deadline] = [0, Date.now() + seconds * 1000]; !interrupt.aborted;) {
      const device = found[next]
      if (device) {
        yield device
        ;[next, deadline] = [next + 1, Date.now() + OTHER_DEVICE_MS]
      } else if (Date.now() < deadline) await sleep(20)
      else return
    }
  } finally {
    discovery.stop()
  }
}

async function visit(
  controller: ServerNode,
  device: ClientNode,
  request: InspectionRequest,
): Promise<(Inspection & { hasConnected: boolean }) | 'refused'> {
  const { payload, seconds, interrupt } = request
  const timeout = new AbortController()
  const abort = AbortSignal.any([interrupt, timeout.signal])
  const state: { step: InspectionStep; timer?: NodeJS.Timeout; attributes?: ReadAttribute[] } = {
    step: 'connecting',
  }
  const begin = (step: InspectionStep, limit?: number) => {
    state.step = step
    request.onStep(step)
    if (limit === undefined) return
    clearTimeout(state.timer)
    state.timer = setTimeout(() => {
      timeout.abort()
    }, limit * 1000)
  }

  begin('connecting', seconds)
  const { failure, isLeft } = await new Promise<{ failure: unknown; isLeft: boolean }>((resolve) => {
    const commissioningFlowImpl = flowFor({
      onJoining: () => {
        begin('commissioning', seconds * VISIT_FACTOR)
      },
      async work(peer) {
        begin('reading')
        state.attributes = await readEverything(controller.env.get(PeerSet).for(peer).exchangeProvider, abort)
      },
      onLeft: (isLeft, failure) => {
        resolve({ failure, isLeft })
      },
    })
    // Whose device it is does not matter here, and there is no list of trusted makers without the DCL.
    const options = {
      passcode: payload.passcode,
      abort,
      timeout: Seconds(seconds),
      onAttestationFailure: true,
    }
    device.commission({ ...options, commissioningFlowImpl }).catch((failure: unknown) => {
      // matter.js has ended the fail-safe, unless the device is gone.
      const isGone = timeout.signal.aborted || isSilence(failure)
      resolve({ failure, isLeft: state.step === 'connecting' || !isGone })
    })
  })
  clearTimeout(state.timer)

  const left = isLeft ? [] : [diagnose('fabric-left', undefined, {})]
  const { step, attributes } = state
  const hasConnected = step !== 'connecting'
  if (attributes) return { attributes, diagnostics: left, hasConnected }
  if (causedBy(failure, PasscodeMismatchError)) return 'refused'
  const fault =
    timeout.signal.aborted || isSilence(failure)
      ? diagnose('device-unreachable', undefined, { step })
      : diagnose('inspection-failed', undefined, { step, problem: messageOf(failure) })
  return { diagnostics: [fault, ...left], hasConnected }
}

const isSilence = (failure: unknown) => causedBy(failure, PeerCommunicationError)
