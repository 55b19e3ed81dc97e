// The Zigbee Alliance's own dialect, known as dotdot: a library.xml that includes a file for each cluster.
import type {
  AttributeDeclaration,
  ClusterDeclaration,
  CommandDeclaration,
  Declarations,
  ExtensionDeclaration,
} from '#shared/model/declarations'
import { ready } from '#shared/util/memo'
import { childNamed, childrenNamed, type XmlElement } from '#electron/files/xml'
import { readDeviceType } from '../silabs/device-types'
import { readCodeTable } from '../silabs/document'
import type { XmlValues } from '../xml-values'
import { fieldOf, idOf, TypeCollector, UNVERSIONED, valueOf } from './types'

const SIDES = ['server', 'client']

const listed = (owner: XmlElement | undefined, tag: string) =>
  childrenNamed(owner, `${tag}s`).flatMap((list) => childrenNamed(list, tag))

class Reader {
  readonly types: TypeCollector
  readonly #values: XmlValues

  constructor(values: XmlValues) {
    this.#values = values
    this.types = new TypeCollector(values)
  }

  cluster(root: XmlElement): ClusterDeclaration {
    const values = this.#values
    const name = values.text(root, 'name')
    const onSides = <Member>(tag: string, read: (element: XmlElement, side: string) => Member) =>
      SIDES.flatMap((side) => listed(childNamed(root, side), tag).map((element) => read(element, side)))
    const attributes = onSides('attribute', (element, side) => {
      this.#addTypeOf(element, name)
      return this.#attribute(element, side)
    })
    const commands = onSides('command', (element, side) => this.#command(element, side))
    this.types.addDeclared(root)
    return {
      name,
      ...root.at,
      ...UNVERSIONED,
      code: idOf(root, values),
      manufacturerCode: null,
      define: name,
      description: '',
      domain: childNamed(root, 'classification')?.attributes.role ?? '',
      revision: values.optionalInteger(root, 'revision'),
      isSingleton: false,
      attributes: ready(attributes),
      commands: ready(commands),
      events: ready([]),
      features: ready([]),
      featureBitmapCodes: [],
      globalDefaults: ready([]),
      tags: [],
    }
  }

  globals(root: XmlElement): ExtensionDeclaration {
    this.types.addDeclared(root)
    const attributes = listed(root, 'attribute').flatMap((element) => {
      this.#addTypeOf(element, '')
      return SIDES.map((side) => this.#attribute(element, side))
    })
    const commands = listed(root, 'command').map((element) => this.#command(element, ''))
    return {
      ...root.at,
      clusterCode: null,
      attributes: ready(attributes),
      commands: ready(commands),
      events: ready([]),
    }
  }

  /** Gives the name of the type, if the element declares one. */
  #addTypeOf(element: XmlElement, owner: string): string | undefined {
    const name = owner + this.#values.text(element, 'name')
    return this.types.addConstants(element, name, this.#values.text(element, 'type')) ? name : undefined
  }

  #member(element: XmlElement) {
    const values = this.#values
    return {
      name: values.text(element, 'name'),
      ...element.at,
      ...UNVERSIONED,
      code: idOf(element, values),
      manufacturerCode: null,
      description: '',
      isOptional: !values.flag(element, 'required'),
      conformance: null,
      access: [],
    }
  }

  #attribute(element: XmlElement, side: string): AttributeDeclaration {
    const values = this.#values
    const [member, isReported] = [this.#member(element), values.optionalFlag(element, 'reportRequired')]
    return {
      ...member,
      ...valueOf(element, values),
      side,
      define: member.name,
      listTypeName: null,
      persistence: null,
      isReadable: values.optionalFlag(element, 'readable', true) ?? true,
      isSceneRequired: values.flag(element, 'sceneRequired'),
      isFabricSensitive: false,
      isChangeOmitted: false,
      mustUseTimedWrite: false,
      mustUseAtomicWrite: false,
      reportingPolicy: isReported === null ? 'optional' : isReported ? 'mandatory' : 'prohibited',
      reportMinInterval: null,
      reportMaxInterval: null,
      reportableChange: null,
      reportableChangeLength: null,
    }
  }

  /** Here a command stands under the side that receives it. Templates for this dialect know that side as its `source`. */
  #command(element: XmlElement, source: string): CommandDeclaration {
    const member = this.#member(element)
    const fields = listed(element, 'field').map((field, index) => {
      const declared = fieldOf(field, index, this.#values)
      return { ...declared, typeName: this.#addTypeOf(field, member.name) ?? declared.typeName }
    })
    return {
      ...member,
      source,
      fields,
      responseName: null,
      isDefaultResponseEnabled: false,
      isFabricScoped: false,
      isLargeMessage: false,
      mustUseTimedInvoke: false,
    }
  }
}

/** The files together, since a type can derive from one in another file. */
export function readDotdotDocuments(roots: readonly XmlElement[], values: XmlValues): Partial<Declarations> {
  const named = (name: string) => roots.filter((root) => root.name === name)
  const reader = new Reader(values)
  for (const root of named('zcl:library')) reader.types.addDeclared(root)
  const extensions = named('zcl:global').map((root) => reader.globals(root))
  const clusters = named('zcl:cluster').map((root) => reader.cluster(root))
  // This dialect has no profiles.
  const profile: Omit<XmlElement, 'at'> = { name: 'profileId', attributes: {}, text: '0', children: [] }
  const deviceTypes = named('zcl:device')
    .flatMap((root) => childrenNamed(root, 'deviceType'))
    .map((element) =>
      readDeviceType({ ...element, children: [{ ...profile, at: element.at }, ...element.children] }, values),
    )
  const { atomics, enums, bitmaps, structs } = reader.types
  const optionValues = ready(
    named('map').flatMap((root) => readCodeTable(root, 'manufacturerCodes', values)()),
  )
  return { atomics, enums, bitmaps, structs, extensions, clusters, deviceTypes, optionValues }
}
