import { inject, type InjectionKey, type Ref } from 'vue'
import type { DesignProblem } from '#shared/design/parts'
import type { DesignRow, DraftChoices } from './draft'

/** What the dialog shares with its rows. */
export interface Designer {
  readonly scope: Readonly<Ref<DraftChoices>>
  readonly problems: Readonly<Ref<readonly DesignProblem[]>>
  readonly onRenamed: (row: DesignRow, earlier: DesignRow) => void
  readonly onRemoved: () => void
}

export const DESIGNER: InjectionKey<Designer> = Symbol('designer')

export function useDesigner(): Designer {
  const designer = inject(DESIGNER)
  if (!designer) throw new Error('a row is outside the designer')
  return designer
}
