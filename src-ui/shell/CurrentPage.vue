<script setup lang="ts">
import { defineAsyncComponent } from 'vue'
import ClusterPage from '../clusters/ClusterPage.vue'
import TextButton from '../common/TextButton.vue'
import EndpointPage from '../endpoints/EndpointPage.vue'
import SelectionBanner from '../endpoints/SelectionBanner.vue'
import FootprintPage from '../project/FootprintPage.vue'
import ProjectPage from '../project/ProjectPage.vue'
import { useApplication } from '../state/application'
import { useEditor } from '../state/editor'
import { addressText } from '../state/address'
import { runCommand } from './commands'

const DevicePage = defineAsyncComponent(() => import('../picture/DevicePage.vue'))
const RunPage = defineAsyncComponent(() => import('../running/RunPage.vue'))

const application = useApplication()
const { page, cluster, endpoint, hasSimilar } = useEditor()
</script>

<template>
  <main :key="addressText({ page })" class="page">
    <SelectionBanner />
    <ProjectPage v-if="page === 'project'" />
    <FootprintPage v-else-if="page === 'footprint'" />
    <DevicePage v-else-if="page === 'device'" />
    <RunPage v-else-if="page === 'run'" />
    <ClusterPage v-else-if="cluster && endpoint" :cluster="cluster" :endpoint="endpoint">
      <template #actions>
        <TextButton
          v-if="hasSimilar"
          label="Apply to similar…"
          title="Apply to similar endpoints"
          @click="runCommand(application, 'applyToSimilar')"
        />
      </template>
    </ClusterPage>
    <EndpointPage v-else-if="endpoint" :endpoint="endpoint" />
  </main>
</template>
