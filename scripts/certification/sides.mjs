// The findings of Zapline and of the judge, in one form, and which of them a file decides.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import YAML from 'yaml'

const HERE = path.dirname(fileURLToPath(import.meta.url))
const [DESCRIPTOR, FEATURE_MAP] = [0x1d, 0xfffc]

export const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'))

function output(program, args, options) {
  const { stdout, stderr, status, error } = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    ...options,
  })
  if (error || status > 1 || (status === 1 && !stdout)) throw error ?? new Error(stderr)
  return stdout
}

export const zapline = (...args) => output(process.execPath, [path.join(HERE, '../../bin/zapline'), ...args])

/** Rules about what is in a cluster, as opposed to whether the cluster is there. */
const isOursInside = ({ code, element }) =>
  element !== undefined || ['unmet-choice', 'unknown-feature'].includes(code)

export class Sides {
  #judge
  #codeDriven
  #servedByCode

  constructor(judge, sdk) {
    this.#judge = judge
    this.sdk = sdk
    this.manifest = path.join(sdk, 'src/app/zap-templates/zcl/zcl.json')
    const config = fs.readFileSync(path.join(sdk, 'src/app/common/templates/config-data.yaml'), 'utf8')
    this.#codeDriven = YAML.parse(config).CodeDrivenClusters
    this.#servedByCode = readJson(this.manifest).attributeAccessInterfaceAttributes
  }

  /** Every finding, for each file. */
  validate(args) {
    return JSON.parse(zapline('validate', '--json', ...args)).results.map(({ findings }) => findings)
  }

  /** Errors and warnings of the rules that stand for one of the judge's tests. */
  ours(files) {
    return this.validate(files).map((findings, index) => {
      const isOpen = this.#openClusters(files[index])
      return findings
        .filter(({ severity, predicts }) => severity !== 'note' && predicts)
        .filter(
          (it) => it.code === 'missing-tag-list' || !isOursInside(it) || !isOpen(it.endpoint, it.clusterId),
        )
        .map(({ code, endpoint = 0, clusterId: cluster = DESCRIPTOR, predicts, message: text }) => {
          const tests = predicts.map((it) => it.slice(3).replace(/\W/g, '_'))
          return { kind: code, tests, endpoint, cluster, text }
        })
    })
  }

  /** With them, the tests that crashed, and so gave no verdict. */
  theirs(jobs) {
    const env = { ...process.env, MATTER_SDK: this.sdk }
    const all = JSON.parse(
      output('python3', [path.join(HERE, 'ask_judge.py'), this.#judge], { input: JSON.stringify(jobs), env }),
    )
    return all.map((findings, index) => {
      const isOpen = this.#openClusters(jobs[index].file)
      const isCrash = ({ text }) => text.startsWith('test raised')
      return {
        crashes: findings.filter(isCrash),
        findings: findings
          .filter((it) => !isCrash(it) && isDecided(it, isOpen))
          .map((it) => ({
            ...it,
            kind: `${it.test} ${it.text
              .replace(/0x\w+|\d+/g, 'N')
              .split(' ')
              .slice(0, 4)
              .join(' ')}`,
          })),
      }
    })
  }

  /** By the SDK's own lists and the file, and so not by anything that Zapline concludes. */
  #openClusters(file) {
    const { endpoints, endpointTypes } = readJson(file)
    return (endpoint, code) => {
      const type =
        endpointTypes[endpoints.find(({ endpointId }) => endpointId === endpoint)?.endpointTypeIndex]
      const cluster = type?.clusters.find((it) => it.code === code && it.side === 'server')
      return (
        cluster !== undefined &&
        (this.#codeDriven.includes(cluster.name) ||
          this.#servedByCode[cluster.name]?.includes('FeatureMap') ||
          cluster.attributes?.some((it) => it.code === FEATURE_MAP && it.storageOption === 'External'))
      )
    }
  }
}

function isDecided({ test, endpoint, cluster, text }, isOpen) {
  if (test === 'IDM_10_4') return true
  // Tags and Descriptor's FeatureMap come from code.
  if (/missing attribute = False|namespace tag|semantic tag/.test(text)) return false
  const isInside =
    test === 'IDM_10_3' ||
    /element override/.test(text) ||
    (test === 'IDM_10_2' && !/cluster found/.test(text))
  return !isInside || !isOpen(endpoint, cluster)
}
