import type { XmlElement } from '#electron/files/xml'

/** An element's origin is its place among all the elements of its file. */
export interface Origins {
  readonly root: XmlElement
  readonly elements: readonly XmlElement[]
  readonly originOf: (element: XmlElement | undefined) => number | undefined
  readonly elementAt: (origin: number | undefined) => XmlElement | undefined
}

export function originsOf(root: XmlElement): Origins {
  const within = (element: XmlElement): XmlElement[] => [element, ...element.children.flatMap(within)]
  const elements = within(root)
  const origins = new Map(elements.map((element, origin) => [element, origin]))
  return {
    root,
    elements,
    originOf: (element) => element && origins.get(element),
    elementAt: (origin) => elements[origin ?? -1],
  }
}
