// The routes of the cluster designer.
import path from 'node:path'
import { Report } from '../../../src-shared/diagnostics/report'
import { sortBy } from '../../../src-shared/util/collections'
import { hex } from '../../../src-shared/values/numbers'
import { writeAtomically } from '../../files/atomic-write'
import { encodeSource } from '../../files/source'
import { attaching, designedSource, designsOf, usualXmlFile } from '../../workspace/designs'
import { orReject, reject } from '../rejection'
import { sessionView } from '../sessions/view'
import { projectOf } from './browsing'
import type { Handlers } from './handler'

export const designingRoutes = {
  designs({ session }, context) {
    const { model } = projectOf(context, session)
    const types = [
      ...model.types.atomics.filter((it) => it.size ?? it.isString),
      ...model.types.named.filter(({ clusterCodes }) => clusterCodes.length === 0),
    ]
    const standard = model.clusters
      .filter(({ pack }) => !pack.isCustom)
      .map(({ name, code }) => ({ name, code: hex(code, 4) }))
    return {
      designs: designsOf(model, new Report()),
      types: types.map(({ name }) => name),
      clusters: sortBy(standard, ({ name }) => name),
    }
  },

  saveDesign({ session: id, design, file: given, version = '' }, context) {
    const { services } = context
    const [session, { model }] = [services.sessions.get(id), projectOf(context, id)]
    const home =
      session.file ??
      reject(
        'not-allowed',
        { what: 'writing XML beside the project', reason: 'the project has no file yet' },
        { hint: 'save it first' },
      )
    const file = given === undefined ? usualXmlFile(path.dirname(home), design) : services.resolve(given)
    const source = orReject((report) => designedSource({ file, version, design }, model, report))
    orReject((report) => writeAtomically([{ file, content: encodeSource(source), isPrecious: true }], report))
    services.reload()
    const changes = session.edit(services.workspace, (document, report) =>
      document.apply(attaching(document, file), report),
    )
    return { changes, session: sessionView(services, session) }
  },
} satisfies Partial<Handlers>
