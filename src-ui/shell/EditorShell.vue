<script setup lang="ts">
import { QSplitter } from 'quasar'
import { computed, defineAsyncComponent, onMounted, provide, ref, watch } from 'vue'
import ProblemsPanel from '../problems/ProblemsPanel.vue'
import { useApplication } from '../state/application'
import { EDITOR, type Editor } from '../state/editor'
import CurrentPage from './CurrentPage.vue'
import FileBanners from './FileBanners.vue'
import SideBar from './SideBar.vue'
import StatusBar from './StatusBar.vue'
import TopBar from './TopBar.vue'

// The code viewer is as large as all the rest, so it loads after the first page.
const loadPreview = () => import('../output/PreviewPane.vue')
const PreviewPane = defineAsyncComponent(loadPreview)
async function preparePreview(): Promise<void> {
  const [{ warmUpViewer }] = await Promise.all([import('../output/viewer-state'), loadPreview()])
  warmUpViewer()
}
// The status bar says so if the server is away.
onMounted(() => setTimeout(() => void preparePreview().catch(() => undefined), 500))

const { editor } = defineProps<{ editor: Editor }>()
provide(EDITOR, editor)
editor.generation.followEdits(useApplication().feedback.fail)
const { page, showsPreview, showsProblems } = editor

const isNavigating = ref(false)
const [previewWidth, problemsHeight] = [ref(44), ref(168)]
/** The problems take no more room than they fill. */
const wantedHeight = ref(0)
const shownHeight = computed(() =>
  showsProblems.value ? Math.min(problemsHeight.value, wantedHeight.value) : 0,
)
const STATUS_HEIGHT = 26
const { clearance } = editor.feedback
watch(shownHeight, (height) => (clearance.value = height + STATUS_HEIGHT), {
  immediate: true,
  flush: 'post',
})
watch(page, () => (isNavigating.value = false))
</script>

<template>
  <TopBar v-model:is-navigating="isNavigating" />
  <FileBanners />
  <div class="body">
    <SideBar :class="{ 'is-open': isNavigating }" @keydown.esc="isNavigating = false" />
    <div v-if="isNavigating" class="shade" @click="isNavigating = false" />
    <QSplitter
      class="grow"
      :model-value="shownHeight"
      :limits="[0, 600]"
      :disable="!showsProblems"
      unit="px"
      horizontal
      reverse
      separator-aria-label="Height of the problems"
      @update:model-value="problemsHeight = Math.max($event, 80)"
    >
      <template #before>
        <QSplitter
          class="panes"
          :class="{ 'has-preview': showsPreview }"
          :model-value="showsPreview ? previewWidth : 0"
          :limits="[0, 75]"
          :disable="!showsPreview"
          reverse
          separator-aria-label="Width of the preview"
          @update:model-value="previewWidth = Math.max($event, 20)"
        >
          <template #before>
            <CurrentPage />
          </template>
          <template #after><PreviewPane v-if="showsPreview" /></template>
        </QSplitter>
      </template>
      <template #after><ProblemsPanel v-if="showsProblems" @measured="wantedHeight = $event" /></template>
    </QSplitter>
  </div>
  <StatusBar />
</template>

<style scoped>
.body {
  position: relative;
  display: flex;
  flex: 1;
  min-height: 0;
}
.panes {
  height: 100%;
}
.body :deep(.q-splitter__panel) {
  min-width: 0;
  min-height: 0;
  overflow: hidden;
}
.body :deep(.q-splitter__separator) {
  background: var(--line);
}
.panes:not(.has-preview) > :deep(.q-splitter__separator) {
  display: none;
}
.shade {
  position: absolute;
  inset: 0;
  z-index: 2;
  background: rgb(0 0 0 / 30%);
}

/* There is no room for both, so the preview takes the page's place. */
@media (max-width: 899px) {
  .has-preview > :deep(:not(.q-splitter__after)) {
    display: none;
  }
  .has-preview > :deep(.q-splitter__after) {
    width: 100% !important;
  }
}
</style>
