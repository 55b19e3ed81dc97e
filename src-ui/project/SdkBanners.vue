<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import { count } from '#shared/util/words'
import { lastName } from '../common/text'
import TextButton from '../common/TextButton.vue'
import { reviewSdk } from '../review/actions'
import { useEditor } from '../state/editor'
import { lacksSdk, locateSdk, sdkOfferOf } from './sdk'

const MOST_OFFERED = 2

const editor = useEditor()
const { view } = editor
const offer = sdkOfferOf(editor)
const isMissing = computed(() => lacksSdk(view.value))
const known = shallowRef<readonly string[]>([])

watch(
  isMissing,
  async (is) => {
    known.value = is ? (await editor.client.sdks({ session: editor.id })).slice(0, MOST_OFFERED) : []
  },
  { immediate: true },
)

/** Two checkouts often have one name. */
const nameOf = (folder: string) =>
  known.value.some((it) => it !== folder && lastName(it) === lastName(folder)) ? folder : lastName(folder)

async function review(): Promise<void> {
  if (await reviewSdk(editor)) offer.value = undefined
}
</script>

<template>
  <section v-if="isMissing" class="banner is-warning wraps" aria-label="Missing SDK">
    <span class="grow">
      {{ view.hasModel ? 'The templates that this file names are' : 'The SDK that this file names is' }} not
      there.
    </span>
    <TextButton
      v-for="folder in known"
      :key="folder"
      :label="`Use ${nameOf(folder)}`"
      :title="folder"
      @click="locateSdk(editor, folder)"
    />
    <TextButton label="Locate SDK…" is-primary @click="locateSdk(editor)" />
  </section>
  <section
    v-if="offer && view.hasModel && view.history.position >= offer.position"
    class="banner"
    aria-label="Changes for the SDK"
  >
    <span class="grow">
      Only the packages have changed. The data model calls for {{ count(offer.amount, 'more change') }}.
    </span>
    <TextButton label="Not now" @click="offer = undefined" />
    <TextButton label="Review…" is-primary @click="review" />
  </section>
</template>
