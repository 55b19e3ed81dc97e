<script setup lang="ts">
import { computed, ref } from 'vue'
import { capitalized, lastName } from '../common/text'
import TextButton from '../common/TextButton.vue'
import SdkBanners from '../project/SdkBanners.vue'
import { reviewDisk, takeTheirs } from '../review/actions'
import { useApplication } from '../state/application'
import { useEditor } from '../state/editor'

const MOST_LOSSES = 3

const editor = useEditor()
const { view, files } = editor
const isImportRead = ref(false)
const isHosted = useApplication().host.document !== undefined

// What was done after the recovery is not thrown away with it unasked.
const recovered = computed<string | undefined>((before) =>
  view.value.isRecovered ? (before ?? JSON.stringify(view.value.history)) : undefined,
)
const hasWorkedOn = computed(() => recovered.value !== JSON.stringify(view.value.history))
const discard = (isConfirmed: boolean) =>
  view.value.file === null ? files.close(isConfirmed) : files.revert(isConfirmed)

const conflictText = computed(() => {
  const { conflict, name, isDirty } = view.value
  if (conflict?.kind === 'deleted') return `${name} is no longer on disk.`
  if (conflict?.kind === 'changed')
    return `Another program has changed ${name}, and you have ${isDirty ? 'unsaved changes' : 'changes that you can still redo'}.`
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
    <TextButton :label="hasWorkedOn ? 'Discard…' : 'Discard them'" @click="discard(!hasWorkedOn)" />
    <TextButton label="Keep them" is-primary @click="files.keepRecovered()" />
  </section>
  <p v-if="view.conflict && isHosted" class="banner is-warning" role="alert">
    The text cannot be read: {{ view.conflict.detail }}. Mend it in a text editor to go on.
  </p>
  <section v-else-if="view.conflict" class="banner is-warning wraps" aria-label="The file on disk">
    <span class="grow words" role="alert">{{ conflictText }}</span>
    <TextButton v-if="view.conflict.kind === 'changed'" label="Take theirs" @click="takeTheirs(editor)" />
    <TextButton
      :label="view.conflict.kind === 'deleted' ? 'Save it again' : 'Overwrite with mine'"
      @click="files.overwrite()"
    />
    <TextButton label="Save mine as…" @click="files.saveAs()" />
    <TextButton
      v-if="view.conflict.kind === 'changed'"
      label="Review and merge…"
      is-primary
      @click="reviewDisk(editor)"
    />
  </section>
  <section v-if="view.imported && !isImportRead" class="banner" aria-label="Import">
    <div class="grow words">
      <p>
        {{ lastName(view.imported.file) }} was imported as a new device. Saving writes a .zap file, and leaves
        {{ lastName(view.imported.file) }} as it is.
      </p>
      <p v-for="loss in view.imported.losses.slice(0, MOST_LOSSES)" :key="loss" class="why">
        {{ capitalized(loss) }}.
      </p>
      <p v-if="view.imported.losses.length > MOST_LOSSES" class="why">The problems list the rest.</p>
    </div>
    <TextButton label="Hide this" @click="isImportRead = true" />
    <TextButton label="Save as .zap…" is-primary @click="files.saveAs()" />
  </section>
  <SdkBanners />
</template>

<style scoped>
.words {
  min-width: 240px;
  overflow-wrap: anywhere;
}
</style>
