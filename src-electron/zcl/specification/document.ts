import type { Declarations } from '../../../src-shared/model/declarations'
import type { XmlElement } from '../../files/xml'
import type { XmlValues } from '../xml-values'
export function readSpecificationDocument(_root: XmlElement, _values: XmlValues): Partial<Declarations> { return {} }
