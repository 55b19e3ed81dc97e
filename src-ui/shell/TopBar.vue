<script setup lang="ts">
import {
  mdiContentSaveOutline,
  mdiDotsVertical,
  mdiHelpCircleOutline,
  mdiMagnify,
  mdiMenu,
  mdiRedo,
  mdiUndo,
} from '@mdi/js'
import { QIcon, QMenu } from 'quasar'
import { computed } from 'vue'
import type { CommandName } from '#shared/renderer-api'
import IconButton from '../common/IconButton.vue'
import { moveFocus } from '../common/keyboard'
import TextButton from '../common/TextButton.vue'
import { useApplication } from '../state/application'
import { useEditor } from '../state/editor'
import { commandsOf, runCommand } from './commands'
import { shortcutOf } from './command'
import ThemeButton from './ThemeButton.vue'

const isNavigating = defineModel<boolean>('isNavigating', { required: true })
const application = useApplication()
const { view, showsPreview } = useEditor()
const { hasMenus } = application.host
const ownsDocument = application.host.document !== undefined

const IN_MENU: readonly CommandName[] = ['new', 'open', 'save', 'saveAs', 'reviewUnsaved', 'revert', 'close']
const commands = computed(() => commandsOf(application))
const run = (name: CommandName) => runCommand(application, name)
const keyOf = (name: CommandName) => shortcutOf(commands.value.find((it) => it.name === name) ?? { keys: [] })
const stepHint = (name: 'undo' | 'redo', word: string) =>
  [`${word} (${keyOf(name)})`, view.value.history[name]].filter(Boolean).join(': ')
</script>

<template>
  <header class="bar top">
    <IconButton
      class="only-narrow"
      :icon="mdiMenu"
      label="Endpoints"
      :is-pressed="isNavigating"
      @click="isNavigating = !isNavigating"
    />
    <div v-if="!ownsDocument" class="bar file">
      <img src="/icon.svg" alt="" width="20" height="20" />
      <strong class="clip" :title="view.file ?? 'Not saved yet'">{{ view.name }}</strong>
      <span
        v-if="view.isDirty"
        class="unsaved"
        role="img"
        aria-label="Unsaved changes"
        title="Unsaved changes"
      />
    </div>
    <template v-if="!ownsDocument">
      <IconButton
        :icon="mdiContentSaveOutline"
        label="Save"
        :hint="`Save (${keyOf('save')})`"
        @click="run('save')"
      />
      <IconButton
        :icon="mdiUndo"
        label="Undo"
        :hint="stepHint('undo', 'Undo')"
        :disable="view.history.undo === null"
        @click="run('undo')"
      />
      <IconButton
        :icon="mdiRedo"
        label="Redo"
        :hint="stepHint('redo', 'Redo')"
        :disable="view.history.redo === null"
        @click="run('redo')"
      />
    </template>
    <button type="button" class="box bar search" @click="run('goTo')">
      <QIcon :name="mdiMagnify" />
      <span class="clip grow">Go to anything</span>
      <kbd>{{ keyOf('goTo') }}</kbd>
    </button>
    <TextButton
      label="Preview"
      :title="keyOf('togglePreview')"
      :aria-pressed="showsPreview"
      @click="run('togglePreview')"
    />
    <TextButton
      v-if="view.protocol === 'matter'"
      class="pics"
      label="Export PICS…"
      @click="run('exportPics')"
    />
    <TextButton label="Generate…" is-primary :title="keyOf('generate')" @click="run('generate')" />
    <ThemeButton />
    <IconButton
      :icon="mdiHelpCircleOutline"
      label="Help"
      :hint="keyOf('help') ? 'Help (F1)' : 'Help'"
      @click="run('help')"
    />
    <IconButton v-if="!hasMenus" :icon="mdiDotsVertical" label="File">
      <QMenu
        class="menu"
        role="menu"
        aria-label="File"
        auto-close
        :transition-duration="0"
        @keydown="moveFocus($event, 'button')"
      >
        <button
          v-for="it in commands.filter(({ name }) => IN_MENU.includes(name))"
          :key="it.name"
          type="button"
          class="item"
          role="menuitem"
          @click="run(it.name)"
        >
          <span class="grow">{{ it.title }}</span>
          <kbd>{{ shortcutOf(it) }}</kbd>
        </button>
      </QMenu>
    </IconButton>
  </header>
</template>

<style scoped>
.top {
  gap: 4px;
  height: 40px;
  flex: none;
  padding: 0 8px;
  border-bottom: 1px solid var(--line);
  background: var(--chrome);
}
.file {
  min-width: 0;
  width: 232px;
  padding-left: 4px;
}
.unsaved {
  flex: none;
  width: 8px;
  height: 8px;
  border-radius: 50%;
  background: var(--accent);
}
.search {
  width: 340px;
  min-width: 34px;
  margin: 0 auto;
  color: var(--muted);
  text-align: left;
  cursor: pointer;
}
@media (max-width: 899px) {
  /* There is no room, and the go-to box has it too. */
  .pics {
    display: none;
  }
  .file {
    width: auto;
    max-width: 180px;
    flex: none;
  }
}
</style>
