<script setup lang="ts">
import { mdiCheck, mdiCircleHalfFull } from '@mdi/js'
import { QIcon, QMenu } from 'quasar'
import IconButton from '../common/IconButton.vue'
import { moveFocus } from '../common/keyboard'
import { capitalized } from '../common/text'
import { useApplication } from '../state/application'

const application = useApplication()
const { theme } = application
</script>

<template>
  <IconButton v-if="!application.host.theme.isFixed" :icon="mdiCircleHalfFull" label="Theme">
    <QMenu
      class="menu"
      role="menu"
      aria-label="Theme"
      auto-close
      :transition-duration="0"
      @keydown="moveFocus($event, 'button')"
    >
      <button
        v-for="it in ['system', 'light', 'dark'] as const"
        :key="it"
        type="button"
        class="item"
        role="menuitemradio"
        :aria-checked="it === theme"
        @click="application.setTheme(it)"
      >
        <span class="grow">{{ capitalized(it) }}</span>
        <QIcon v-if="it === theme" :name="mdiCheck" />
      </button>
    </QMenu>
  </IconButton>
</template>
