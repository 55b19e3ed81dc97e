import type { Code, Values } from '../diagnostics/catalogue'
import type { Overrides } from '../diagnostics/report'
import type { DataModel } from '../model/model'
import type { Design } from './design'
import type { earlierIn, Part, Setting } from './parts'

/** A part that is being checked. Its problems are reported at a setting. */
export interface CheckedPart extends Part {
  readonly design: Design
  readonly model: DataModel
  readonly owner: string
  readonly earlier: ReturnType<typeof earlierIn>
  /** Whether the setting has a value that the file does not have yet. */
  readonly sets: (setting: Setting) => boolean
  readonly add: <C extends Code>(setting: Setting, code: C, values: Values<C>, overrides?: Overrides) => void
}
