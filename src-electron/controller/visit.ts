// Commissioning that stops one step short. The device takes the controller into a fabric and lets it read, but never
// gets CommissioningComplete. So the fabric lives only under the fail-safe, and the device removes it by itself even if
// this process is killed or the network goes. No RemoveFabric is needed, which would reset a device that has no other.
import { GeneralCommissioning } from '@matter/main/clusters/general-commissioning'
import {
  ControllerCommissioningFlow,
  Invoke,
  type ClientInteraction,
  type PeerAddress,
} from '@matter/main/protocol'
import { EndpointNumber } from '@matter/main/types'

/** The first would outlast the fail-safe, and the second end it. */
const LEFT_OUT = ['GeneralCommissioning.ConfigureRegulatoryInformation', 'GeneralCommissioning.Complete']
const LAST_STEP = 'Reconnect'
const LEAVING_MS = 10_000

export interface Visit {
  /** From here on the device may have the fabric. */
  readonly onJoining: () => void
  /** Runs once the controller has a session in the fabric. */
  readonly work: (peer: PeerAddress) => Promise<void>
  /** The visit is over, whatever matter.js's flow goes on to do. */
  readonly onLeft: (isConfirmed: boolean, failure?: unknown) => void
}

export function flowFor(visit: Visit) {
  return class VisitingFlow extends ControllerCommissioningFlow {
    override executeCommissioning(): Promise<void> {
      const steps = this.commissioningSteps.splice(0).filter(({ name }) => !LEFT_OUT.includes(name))
      const last = steps.find(({ name }) => name === LAST_STEP)
      if (!last) throw new Error(`matter.js has no commissioning step ${LAST_STEP}`)
      const stepLogic = async () => {
        await last.stepLogic()
        const failure = await visit.work(this.interaction.address).then(
          () => undefined,
          (error: unknown) => error,
        )
        visit.onLeft(await endFailSafe(this.interaction), failure)
        // The session has gone with the fabric, so matter.js could only wait in vain for an answer.
        return new Promise<never>(() => undefined)
      }
      this.commissioningSteps.push(...steps.filter(({ stepNumber }) => stepNumber < last.stepNumber), {
        ...last,
        stepLogic,
      })
      visit.onJoining()
      return super.executeCommissioning()
    }
  }
}

async function endFailSafe(interaction: ClientInteraction): Promise<boolean> {
  const request = Invoke({
    commands: [
      Invoke.ConcreteCommandRequest({
        endpoint: EndpointNumber(0),
        cluster: GeneralCommissioning,
        command: 'armFailSafe',
        fields: { expiryLengthSeconds: 0, breadcrumb: 0 },
      }),
    ],
  })
  try {
    const abort = AbortSignal.timeout(LEAVING_MS)
    for await (const chunk of interaction.invoke({ ...request, abort, requireExistingSession: true }))
      for (const it of chunk)
        if (it.kind === 'cmd-response')
          return (
            (it.data as GeneralCommissioning.ArmFailSafeResponse).errorCode ===
            GeneralCommissioning.CommissioningError.Ok
          )
  } catch {
    // The fail-safe then ends by itself.
  }
  return false
}
