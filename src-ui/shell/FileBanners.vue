<script setup lang="ts">
import { computed } from 'vue'
import TextButton from '../common/TextButton.vue'
import { useApplication } from '../state/application'
import { useEditor } from '../state/editor'

const { view, files } = useEditor()
const isHosted = useApplication().host.document !== undefined

const conflictText = computed(() => {
  const { conflict, name } = view.value
  if (conflict?.kind === 'deleted') return `${name} is no longer on disk.`
  if (conflict?.kind === 'changed')
    return `Another program has changed ${name}, and you have unsaved changes.`
  return (
    conflict && `Another program has changed ${name}, and now it cannot be read: ${conflict.detail ?? ''}.`
  )
})
</script>

<template>
  <section v-if="view.isRecovered" class="banner" aria-label="Recovered work">
    <span class="grow"
      >These unsaved changes were recovered from an editor that ended before they were saved.</span
    >
    <TextButton label="Discard them" @click="view.file === null ? files.close(true) : files.revert(true)" />
    <TextButton label="Keep them" is-primary @click="files.keepRecovered()" />
  </section>
  <p v-if="view.conflict && isHosted" class="banner is-warning" role="alert">
    The text cannot be read: {{ view.conflict.detail }}. Mend it in a text editor to go on.
  </p>
  <section v-else-if="view.conflict" class="banner is-warning" aria-label="The file on disk">
    <span class="grow" role="alert">{{ conflictText }}</span>
    <TextButton v-if="view.conflict.kind === 'changed'" label="Take theirs" @click="files.revert(true)" />
    <TextButton
      :label="view.conflict.kind === 'deleted' ? 'Save it again' : 'Overwrite with mine'"
      @click="files.overwrite()"
    />
    <TextButton label="Save mine as…" @click="files.saveAs()" />
  </section>
</template>
