<script setup lang="ts">
import { getChunks, goToNextChunk, goToPreviousChunk } from '@codemirror/merge'
import type { EditorState } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { offsetOf, type ShownPart } from '#shared/views/generated-places'
import { stateOf } from './viewer-state'

const props = defineProps<{
  file: string
  content: string
  savedContent: string | null
  subject: ShownPart | undefined
}>()
const emit = defineEmits<{ compared: [changes: number] }>()
const holder = useTemplateRef<HTMLElement>('holder')
let view: EditorView | undefined

type Shown = typeof props

/** Two lines stay in sight above a place. */
const MARGIN = 36

/** Where the texts first differ, which after an edit is what the user wants to see. */
function firstDifference(before: string, after: string): number {
  let index = 0
  while (index < after.length && before[index] === after[index]) index++
  return index
}

/** The subject's own place, or else its endpoint's. */
function placeIn(content: string, subject: ShownPart | undefined): number | undefined {
  return subject && (offsetOf(content, subject) ?? offsetOf(content, { endpoint: subject.endpoint }))
}

/** A file opens at the page's subject, and moves with the page. An edit shows what it changed, or what it added. */
function wantedPosition({ file, content, subject }: Shown, before?: Shown) {
  const isEdit = before?.file === file && before.content !== content
  const isAdded = () =>
    subject &&
    isEdit &&
    offsetOf(before.content, subject) === undefined &&
    offsetOf(content, subject) !== undefined
  const place =
    before?.file !== file || before.subject !== subject || isAdded() ? placeIn(content, subject) : undefined
  if (place !== undefined) return { position: place, y: 'start' } as const
  return isEdit ? ({ position: firstDifference(before.content, content), y: 'center' } as const) : undefined
}

/** What to show of a new state. Nothing, if the text and the page are as they were. */
function pointOfInterest(state: EditorState, before?: Shown) {
  const chunks = getChunks(state)?.chunks ?? []
  emit('compared', chunks.length)
  const firstChange = before?.file === props.file ? undefined : chunks[0]?.fromB
  const { position = firstChange, y = 'center' } = wantedPosition(props, before) ?? {}
  if (position === undefined) return undefined
  const { from } = state.doc.lineAt(Math.min(position, state.doc.length))
  return { selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y, yMargin: MARGIN }) }
}

function show(before: Shown): void {
  if (!view) return
  if ((['file', 'content', 'savedContent'] as const).some((key) => before[key] !== props[key])) {
    const { scrollTop } = view.scrollDOM
    view.setState(stateOf(props))
    view.scrollDOM.scrollTop = before.file === props.file ? scrollTop : 0
  }
  const point = pointOfInterest(view.state, before)
  if (point) view.dispatch(point)
}

// The view starts where it is wanted, so that the top of the file is not drawn first.
onMounted(() => {
  const state = stateOf(props)
  const point = pointOfInterest(state)
  view = new EditorView({
    parent: holder.value ?? undefined,
    state: state.update({ selection: point?.selection }).state,
    scrollTo: point?.effects,
  })
})
watch(
  () => ({ ...props }),
  (_, before) => {
    show(before)
  },
)
onBeforeUnmount(() => view?.destroy())

defineExpose({
  goToChange(step: 1 | -1): void {
    if (view) (step === 1 ? goToNextChunk : goToPreviousChunk)(view)
    view?.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head, { y: 'center' }) })
  },
})
</script>

<template>
  <div ref="holder" class="code-view" />
</template>

<style scoped>
.code-view {
  flex: 1;
  min-height: 0;
}
</style>
