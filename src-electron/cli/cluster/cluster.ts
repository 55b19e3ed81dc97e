import { didYouMean } from '#shared/util/suggest'
import { UsageError } from '../usage-error'
import type { Run } from '../command'
import { checkCluster } from './check'
import { designCluster } from './design'
import { scaffoldCluster } from './scaffold'
import type { ClusterOptions } from './usage'

const ACTIONS = new Map<string, Run<ClusterOptions>>([
  ['new', designCluster],
  ['edit', designCluster],
  ['scaffold', scaffoldCluster],
  ['check', checkCluster],
])

export const run: Run<ClusterOptions> = (invocation) => {
  const [name = '', ...words] = invocation.words
  const action = ACTIONS.get(name)
  if (!action)
    throw new UsageError('cluster needs one of new, scaffold or check', didYouMean(name, ACTIONS.keys()))
  return action({ ...invocation, words })
}
