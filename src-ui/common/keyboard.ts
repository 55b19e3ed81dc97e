import { computed, ref, watch, type Ref } from 'vue'

const STEPS = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
  ['PageDown', 10],
  ['PageUp', -10],
  ['End', Infinity],
  ['Home', -Infinity],
])

function stepped(event: KeyboardEvent, from: number, length: number): number | undefined {
  const step = STEPS.get(event.key)
  if (step === undefined || event.altKey || event.ctrlKey || event.metaKey) return undefined
  event.preventDefault()
  return Math.max(0, Math.min(length - 1, from + step))
}

/** Lets the arrow keys move among the matching controls inside the listener's element. */
export function moveFocus(event: KeyboardEvent, selector: string): void {
  const within = event.currentTarget as HTMLElement
  const controls = [...within.querySelectorAll<HTMLElement>(selector)]
  const from = controls.indexOf(event.target as HTMLElement)
  if (from !== -1 || event.target === within) controls[stepped(event, from, controls.length) ?? -1]?.focus()
}

/** From a filter's box, the down arrow or Enter goes to the first of the matching controls. */
export function enterList(event: KeyboardEvent, list: HTMLElement | null, selector: string): void {
  if ((event.key !== 'ArrowDown' && event.key !== 'Enter') || event.isComposing) return
  event.preventDefault()
  list?.querySelector<HTMLElement>(selector)?.focus()
}

/** A list that is worked from a search box, which keeps the focus. Each option's ID is `optionId` of its position. */
export function useHighlight<Item>(items: Ref<readonly Item[]>, listId: string) {
  const position = ref(0)
  const optionId = (index: number) => `${listId}-${index}`
  watch(items, () => (position.value = 0))
  watch(position, (index) => document.getElementById(optionId(index))?.scrollIntoView({ block: 'nearest' }))

  const boxAttributes = computed(() => ({
    role: 'combobox',
    'aria-controls': listId,
    'aria-expanded': items.value.length > 0,
    'aria-activedescendant': items.value.length > 0 ? optionId(position.value) : undefined,
    onKeydown(event: KeyboardEvent) {
      if (event.key !== 'Home' && event.key !== 'End')
        position.value = stepped(event, position.value, items.value.length) ?? position.value
    },
  }))
  return { position, optionId, boxAttributes, highlighted: computed(() => items.value[position.value]) }
}
