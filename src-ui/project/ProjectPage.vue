<script setup lang="ts">
import TextButton from '../common/TextButton.vue'
import { reviewSdk } from '../review/actions'
import { useEditor } from '../state/editor'
import OptionList from './OptionList.vue'
import PackageList from './PackageList.vue'
import { lacksSdk, locateSdk } from './sdk'

const editor = useEditor()
const { view } = editor
</script>

<template>
  <div class="scrolls">
    <div class="bar title">
      <h1 class="grow">Packages and options</h1>
      <TextButton v-if="view.hasModel" label="Review changes for the SDK…" @click="reviewSdk(editor)" />
      <TextButton v-if="!lacksSdk(view)" label="Locate SDK…" @click="locateSdk(editor)" />
    </div>
    <p v-if="!view.hasModel" class="muted">
      Clusters cannot be shown without a data model. Locate the SDK, or use a built-in one.
    </p>
    <PackageList kind="dataModel" />
    <PackageList kind="templates" />
    <PackageList kind="customXml" />
    <OptionList v-if="view.options.length > 0" />
  </div>
</template>
