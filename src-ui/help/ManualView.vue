<script setup lang="ts">
import { nextTick, onMounted, ref, useTemplateRef } from 'vue'
import TextButton from '../common/TextButton.vue'
import { CONTENTS, follow, pageHtml } from './manual'

const { first } = defineProps<{ first: string }>()
const html = ref('')
const visited = ref<string[]>([])
const article = useTemplateRef<HTMLElement>('article')

async function show(page: string, anchor = ''): Promise<void> {
  html.value = await pageHtml(page)
  if (visited.value.at(-1) !== page) visited.value.push(page)
  await nextTick()
  article.value?.scrollTo(0, 0)
  document.getElementById(`manual-${anchor}`)?.scrollIntoView()
}

async function back(): Promise<void> {
  visited.value.pop()
  await show(visited.value.at(-1) ?? first)
}

async function onClick(event: MouseEvent): Promise<void> {
  const link = (event.target as Element).closest('a')?.getAttribute('href')
  if (!link) return
  event.preventDefault()
  // VS Code would open it too.
  event.stopPropagation()
  await show(...follow(link, visited.value.at(-1) ?? first))
  article.value?.focus()
}

onMounted(() => show(first))
</script>

<template>
  <div class="bar">
    <TextButton label="Back" :disable="visited.length < 2" @click="back" />
    <TextButton label="All pages" @click="show(CONTENTS, 'manual')" />
  </div>
  <!-- eslint-disable-next-line vue/no-v-html -- Only the manual's own pages, which the build bundles. -->
  <article ref="article" class="manual" tabindex="0" aria-label="Manual" @click="onClick" v-html="html" />
</template>

<style>
.manual {
  flex: 1;
  min-height: 0;
  padding-right: 8px;
  overflow-y: auto;
  overflow-wrap: anywhere;
}
.manual :is(p, ul, ol, pre, table) {
  margin: 8px 0;
}
.dialog .manual :is(h2, h3, h4) {
  margin: 18px 0 4px;
  color: var(--text);
  font-size: 14px;
  font-weight: 600;
  line-height: 20px;
  letter-spacing: 0;
  text-transform: none;
}
.manual a {
  color: var(--accent-text);
}
.manual :is(pre, table) {
  display: block;
  overflow-x: auto;
}
.manual pre {
  padding: 8px 10px;
  border-radius: var(--radius);
  background: var(--chrome);
}
.manual table {
  border-collapse: collapse;
  overflow-wrap: normal;
}
.manual :is(td, th) {
  padding: 4px 12px 4px 0;
  border-bottom: 1px solid var(--line);
  text-align: left;
  vertical-align: top;
}
</style>
