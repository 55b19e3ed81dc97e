// Compares validate with the Matter SDK's certification tests, on the same dumps.
import path from 'node:path'
import { jsonFrom, validate } from './zapline.mjs'

const DESCRIPTOR = 0x1d

const placeOf = (endpoint, cluster) => `${endpoint ?? 0}/${cluster ?? DESCRIPTOR}`

/** Such a test gave no verdict. */
const isCrash = ({ text }) => text.startsWith('test raised')

/** The tests look at neither a device type's clients nor its choices among clusters. */
const isBeyondTests = ({ code, side, fields }) =>
  side === 'client' || (code === 'unmet-choice' && 'deviceType' in fields)

/** For each dump: the places, by endpoint and cluster, that both fault, and the findings that only one side has. */
export async function compareVerdicts(judge, sdk, dumps, model) {
  if (dumps.length === 0) return []
  const env = { ...process.env, MATTER_SDK: sdk }
  const asked = await jsonFrom('python3', [path.join(import.meta.dirname, 'ask_judge.py'), judge, ...dumps], {
    env,
  })
  const tests = asked.tests.map((it) => `TC-${it.replace('_', '-').replace('_', '.')}`)
  const isJudged = (it) =>
    it.severity === 'error' &&
    (it.predicts?.some((test) => tests.includes(test)) ?? it.code === 'invalid-dump') &&
    !isBeyondTests(it)
  return (await validate(dumps, model)).map((findings, index) => {
    const ours = findings
      .filter(isJudged)
      .map((it) => ({ place: placeOf(it.endpoint, it.clusterId), text: it.message }))
    const theirs = asked.findings[index]
      .filter((it) => !isCrash(it))
      .map((it) => ({
        place: placeOf(it.endpoint, it.cluster),
        text: `endpoint ${it.endpoint}, cluster ${it.cluster}: ${it.test} ${it.text}`,
      }))
    const isIn = (others) => (it) => others.some(({ place }) => place === it.place)
    return {
      shared: new Set(ours.filter(isIn(theirs)).map(({ place }) => place)).size,
      crashes: asked.findings[index].filter(isCrash),
      onlyOurs: ours.filter((it) => !isIn(theirs)(it)),
      onlyTheirs: theirs.filter((it) => !isIn(ours)(it)),
    }
  })
}
