// The routes of the cluster designer.
import path from 'node:path'
import { designChoices } from '#shared/design/choices'
import { Report } from '#shared/diagnostics/report'
import { writeAtomically } from '#electron/files/atomic-write'
import { encodeSource } from '#electron/files/source'
import {
  attaching,
  designedSource,
  designsOf,
  reviewDesign,
  usualXmlFile,
  type StoredDesign,
} from '#electron/workspace/documents/designs'
import { orReject, reject } from '../rejection'
import { sessionView } from '../sessions/view'
import { projectOf } from './browsing'
import type { Context, Handlers } from './handler'

type Proposed = Partial<StoredDesign> & Pick<StoredDesign, 'design'> & { session: string }

function placed({ session, design, file, version = '' }: Proposed, { services }: Context): StoredDesign {
  const home =
    services.sessions.get(session).file ??
    reject(
      'not-allowed',
      { what: 'writing XML beside the project', reason: 'the project has no file yet' },
      { hint: 'save it first' },
    )
  return {
    file: file === undefined ? usualXmlFile(path.dirname(home), design) : services.resolve(file),
    version,
    design,
  }
}

export const designingRoutes = {
  designs({ session }, context) {
    const { model } = projectOf(context, session)
    const choices = designChoices(model)
    return {
      designs: designsOf(model, new Report()),
      types: choices.sharedTypes.map(({ name }) => name),
      ...choices,
    }
  },

  checkDesign(input, context) {
    const { model } = projectOf(context, input.session)
    return { problems: reviewDesign(placed(input, context), model).problems }
  },

  saveDesign(input, context) {
    const { services } = context
    const [session, { model }] = [services.sessions.get(input.session), projectOf(context, input.session)]
    const stored = placed(input, context)
    const { file } = stored
    const source = orReject((report) => designedSource(stored, model, report))
    orReject((report) =>
      writeAtomically([{ file, content: encodeSource(source), isUsersWork: true }], report),
    )
    services.reload()
    const changes = session.edit(services.workspace, (document, report) =>
      document.apply(attaching(document, file), report),
    )
    return { changes, session: sessionView(services, session) }
  },
} satisfies Partial<Handlers>
