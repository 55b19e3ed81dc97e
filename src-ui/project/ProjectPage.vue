<script setup lang="ts">
import { useEditor } from '../state/editor'
import OptionList from './OptionList.vue'
import PackageList from './PackageList.vue'

const { view } = useEditor()
</script>

<template>
  <div class="scrolls">
    <div class="bar title"><h1>Packages and options</h1></div>
    <p v-if="!view.hasModel" class="banner is-warning inset">
      The data model could not be loaded, so clusters cannot be shown. Choose where it is now, or use a
      built-in one.
    </p>
    <PackageList kind="dataModel" />
    <PackageList kind="templates" />
    <PackageList kind="customXml" />
    <OptionList v-if="view.options.length > 0" />
  </div>
</template>
