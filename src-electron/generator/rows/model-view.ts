import type { DataModel, DataType, ModelElement } from '#shared/model/model'
import { derived } from '#shared/util/memo'

/** Each cluster's members are numbered in a range of their own, so no ID depends on what was read before. */
const MEMBER_RANGE = 100_000

/** Templates pass elements around as numeric `id`s. This gives each element of a model one. */
export class ModelView {
  readonly model: DataModel
  readonly #ids = new Map<ModelElement, number>()
  readonly #elements = new Map<number, ModelElement>()

  constructor(model: DataModel) {
    this.model = model
    const { clusters, deviceTypes, types, globalAttributes, globalCommands } = model
    this.#number(
      [...clusters, ...deviceTypes, ...types.atomics, ...types.named, ...globalAttributes, ...globalCommands],
      0,
    )
  }

  id(element: ModelElement | null): number | null {
    if (element === null) return null
    if (!this.#ids.has(element) && 'cluster' in element && element.cluster) {
      const { attributes, commands, events, duplicates } = element.cluster
      const members = [...attributes, ...commands, ...events, ...duplicates.map(({ dropped }) => dropped)]
      this.#number(members, (this.id(element.cluster) ?? 0) * MEMBER_RANGE)
    }
    return this.#ids.get(element) ?? null
  }

  element<Kind extends ModelElement['kind']>(
    id: unknown,
    kind: Kind,
  ): Extract<ModelElement, { kind: Kind }> | undefined {
    const element = this.#elements.get(Number(id))
    return element?.kind === kind ? (element as Extract<ModelElement, { kind: Kind }>) : undefined
  }

  type(id: unknown): DataType | undefined {
    return (
      this.element(id, 'atomic') ??
      this.element(id, 'enum') ??
      this.element(id, 'bitmap') ??
      this.element(id, 'struct')
    )
  }

  #number(elements: readonly ModelElement[], base: number): void {
    elements.forEach((element, index) => {
      this.#ids.set(element, base + index + 1)
      this.#elements.set(base + index + 1, element)
    })
  }

  /** The position of an element's pack. Model-wide loops list custom XML after the pack that it extends. */
  readonly packOrder = ({ pack }: ModelElement): number => this.model.packs.indexOf(pack) + 1
}

export const viewOf = derived((model: DataModel) => new ModelView(model))
