import { onMounted, ref, type Ref } from 'vue'

const LOWEST_ROW = 24

/** How many rows of a long list to show: those that fit in the window, and from the second frame on all of them. */
export function useRowLimit(): Ref<number> {
  const limit = ref(Math.ceil(innerHeight / LOWEST_ROW))
  onMounted(() => requestAnimationFrame(() => requestAnimationFrame(() => (limit.value = Infinity))))
  return limit
}
