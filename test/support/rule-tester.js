// Runs one rule on a new device after a few changes, with no file and no command line.
import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { bindProject } from '#shared/project/bind'
import { ruleWithCode } from '#shared/validation/rules/index'
import { validateWith } from '#shared/validation/validate'
import { builtInPath } from '#electron/installation'
import { ZapDocument } from '#electron/workspace/documents/document'
import { fillNewDevice } from '#electron/workspace/documents/new-device'
import { apply, newWorkspace } from './documents'

const workspace = newWorkspace()

/** Changes to `ENDPOINT/CLUSTER[/ATTRIBUTE]`. Each is an operation, or a function that alters the file's JSON. */
const at = (address) => {
  const [endpoint, cluster, name] = address.split('/')
  return { endpoint: Number(endpoint), cluster, name }
}
export function enable(address, enabled = true) {
  const { name, ...place } = at(address)
  return name
    ? { op: 'setAttribute', ...place, attribute: name, included: enabled }
    : { op: 'setCluster', ...place, enabled }
}
export const disable = (address) => enable(address, false)
export const addEndpoint = (deviceType, parent) => ({ op: 'addEndpoint', deviceTypes: [deviceType], parent })

/** As a text editor would, past what operations refuse or would mend. */
export const overwrite = (address, part) => (zap) => {
  const { endpoint, cluster, name } = at(address)
  const entry = zap.endpoints.find(({ endpointId }) => endpointId === endpoint)
  const { attributes } = zap.endpointTypes[entry.endpointTypeIndex].clusters.find(
    (it) => it.name === cluster && it.side === 'server',
  )
  Object.assign(
    attributes.find((it) => it.name === name),
    part,
  )
}
export const setDefault = (address, defaultValue) => overwrite(address, { defaultValue })

/** `pack` is a manifest's path, or the name of a built-in pack. */
export function ruleTester(code, pack = 'matter') {
  const dataModel = [path.isAbsolute(pack) ? pack : builtInPath('dataModel', pack)]
  const check = (document) =>
    validateWith(
      [ruleWithCode(code)],
      bindProject(document.model(new Report()), document.configuration, () => undefined, new Report()),
    )

  function deviceAfter(deviceType, changes) {
    const document = ZapDocument.create(workspace, path.resolve('never-saved.zap'))
    expect(fillNewDevice(document, { dataModel, templates: [] }, [deviceType], new Report())).toBeDefined()
    for (const change of changes) {
      if (typeof change !== 'function') apply(document, change)
      else {
        const zap = structuredClone(document.configuration)
        change(zap)
        document.at(zap)
      }
    }
    return document
  }

  return {
    accepts: (deviceType, ...changes) => expect(check(deviceAfter(deviceType, changes))).toEqual([]),
    /** The first finding must match. If it has a fix, that must leave fewer. */
    reports(deviceType, changes, expected) {
      const document = deviceAfter(deviceType, changes)
      const found = check(document)
      expect(found[0]).toMatchObject({ code, ...expected })
      expect(found[0].message).not.toMatch(/undefined|[{}]/)
      if (!found[0].fix) return
      apply(document, ...found[0].fix.operations)
      expect(check(document).length).toBeLessThan(found.length)
    },
  }
}
