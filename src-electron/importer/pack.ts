import { xmlText, node, type XmlNode } from '../files/xml-writer'

export interface ImportedPack {
  /** Whose data this is, for the head of each file. */
  readonly credit: string
  readonly manifest: Readonly<Record<string, unknown>>
  /** The declarations of each XML file, by its name without the suffix. */
  readonly documents: ReadonlyMap<string, readonly XmlNode[]>
  /** The files of each version of the specification. */
  readonly specifications?: Readonly<Record<string, readonly [string, XmlNode][]>>
}

/** The text of each file in the pack's folder. */
export function packFiles({
  credit,
  manifest,
  documents,
  specifications,
}: ImportedPack): Map<string, string> {
  const head = `<?xml version="1.0" encoding="UTF-8"?>\n<!-- Written by Zapline's build. ${credit} -->\n`
  const files = new Map(
    [...documents].map(([name, nodes]) => [`${name}.xml`, head + xmlText(node('configurator', {}, nodes))]),
  )
  const listed = { ...manifest, credit, deviceTypesByCode: true, xmlRoot: ['.'], xmlFile: [...files.keys()] }
  for (const [version, roots] of Object.entries(specifications ?? {}))
    for (const [name, root] of roots) files.set(`specification/${version}/${name}.xml`, head + xmlText(root))
  return files.set('zcl.json', `${JSON.stringify(listed, null, 2)}\n`)
}

export function fileNameOf(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '')
}
