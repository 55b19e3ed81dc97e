import { xmlText, node, type XmlNode } from '../files/xml-writer'

export interface ImportedPack {
  /** Whose data this is, for the head of each file. */
  readonly credit: string
  readonly manifest: Readonly<Record<string, unknown>>
  /** The declarations of each XML file, by its name without the suffix. */
  readonly documents: ReadonlyMap<string, readonly XmlNode[]>
  readonly specification?: { readonly version: string; readonly documents: readonly [string, XmlNode][] }
}

/** The text of each file in the pack's folder. */
export function packFiles({ credit, manifest, documents, specification }: ImportedPack): Map<string, string> {
  const head = `<?xml version="1.0" encoding="UTF-8"?>\n<!-- Written by Zapline's build. ${credit} -->\n`
  const files = new Map(
    [...documents].map(([name, nodes]) => [`${name}.xml`, head + xmlText(node('configurator', {}, nodes))]),
  )
  const listed = { ...manifest, credit, deviceTypesByCode: true, xmlRoot: ['.'], xmlFile: [...files.keys()] }
  for (const [name, root] of specification?.documents ?? [])
    files.set(`specification/${name}.xml`, head + xmlText(root))
  if (specification) files.set('specification/version', `${specification.version}\n`)
  return files.set('zcl.json', `${JSON.stringify(listed, null, 2)}\n`)
}

export function fileNameOf(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '')
}
