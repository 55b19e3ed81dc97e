// New devices in memory, for asking their views.
import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { clusterNamed } from '#shared/operations/names'
import { bindProject } from '#shared/project/bind'
import { clusterRows, clusterViewOf } from '#shared/views/clusters'
import { builtInPath } from '#electron/installation'
import { ZapDocument } from '#electron/workspace/documents/document'
import { fillNewDevice } from '#electron/workspace/documents/new-device'
import { apply, newWorkspace } from '../support/documents'

const workspace = newWorkspace()

/** `pack` is a manifest's path, or the name of a built-in pack. */
export function newDocument(pack, deviceTypes, ...operations) {
  const dataModel = [path.isAbsolute(pack) ? pack : builtInPath('dataModel', pack)]
  const document = ZapDocument.create(workspace, path.resolve('never-saved.zap'))
  expect(fillNewDevice(document, { dataModel, templates: [] }, deviceTypes, new Report())).toBeDefined()
  if (operations.length > 0) apply(document, ...operations)
  return document
}

export function viewsOf(document) {
  const model = document.model(new Report())
  const project = bindProject(model, document.configuration, () => undefined, new Report())
  const endpoint = (id) => project.endpoints.find((it) => it.id === id)
  return {
    project,
    rows: (id) => clusterRows(project, endpoint(id)),
    cluster: (id, name, side = 'server') =>
      clusterViewOf(project, endpoint(id), clusterNamed(model, name), side),
  }
}

export const newViews = (...parts) => viewsOf(newDocument(...parts))

export const named = (rows, wanted) => rows.find(({ name }) => name === wanted)
