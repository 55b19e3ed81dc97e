<script setup lang="ts">
import { mdiClose, mdiFolderOpenOutline, mdiPlus } from '@mdi/js'
import { ask } from '../common/ask'
import IconButton from '../common/IconButton.vue'
import { capitalized, folderOf } from '../common/text'
import TextButton from '../common/TextButton.vue'
import { runCommand } from '../shell/commands'
import ThemeButton from '../shell/ThemeButton.vue'
import { useApplication } from '../state/application'

const application = useApplication()
const { start } = application

async function discard({ id, name }: { id: string; name: string }): Promise<void> {
  if (await ask(`Discard the changes to ${name}?`, 'They were never saved.', ['Discard']))
    await application.discard(id)
}
</script>

<template>
  <main v-if="start" class="start">
    <div class="sheet">
      <div class="bar brand">
        <img src="/icon.svg" alt="" width="44" height="44" />
        <div class="grow">
          <h1>Zapline</h1>
          <p class="muted">Configure Matter and Zigbee devices, and generate their code.</p>
        </div>
        <ThemeButton />
      </div>
      <div class="bar">
        <TextButton label="New device…" :icon="mdiPlus" is-primary @click="runCommand(application, 'new')" />
        <TextButton label="Open…" :icon="mdiFolderOpenOutline" @click="runCommand(application, 'open')" />
      </div>

      <section v-if="start.unsaved.length > 0" aria-labelledby="unsaved">
        <h2 id="unsaved">Unsaved work</h2>
        <div v-for="it in start.unsaved" :key="it.id" class="bar entry">
          <button type="button" class="item" @click="application.show(it.id)">
            <span class="name">{{ it.name }}</span>
            <span class="path grow"
              ><bdi>{{ it.file === null ? 'Never saved' : folderOf(it.file) }}</bdi></span
            >
          </button>
          <IconButton :icon="mdiClose" :label="`Discard the changes to ${it.name}`" @click="discard(it)" />
        </div>
      </section>

      <section aria-labelledby="recent">
        <h2 id="recent">Recent</h2>
        <div v-for="{ file, name } in start.recent" :key="file" class="bar entry">
          <button type="button" class="item" :title="file" @click="application.openFile(file)">
            <span class="name">{{ name }}</span>
            <span class="path grow"
              ><bdi>{{ folderOf(file) }}</bdi></span
            >
          </button>
          <IconButton :icon="mdiClose" :label="`Forget ${name}`" @click="application.forget(file)" />
        </div>
        <p v-if="start.recent.length === 0" class="muted none">
          The files that you open will be listed here.
        </p>
      </section>

      <section aria-labelledby="examples">
        <h2 id="examples">Examples</h2>
        <div v-for="{ name, description } in start.examples" :key="name" class="bar entry">
          <button type="button" class="item" @click="application.open({ example: name })">
            <span class="name">{{ capitalized(name) }}</span>
            <span class="clip muted">{{ description }}</span>
          </button>
        </div>
      </section>
    </div>
  </main>
</template>

<style scoped>
.start {
  flex: 1;
  overflow-y: auto;
}
.sheet {
  display: flex;
  flex-direction: column;
  gap: 28px;
  max-width: 640px;
  margin: 0 auto;
  padding: 13vh 28px 28px;
}
.brand {
  gap: 14px;
}
h1 {
  font-size: 22px;
}
h2 {
  margin-bottom: 6px;
}
.entry {
  gap: 0;
  margin-left: -8px;
}
.entry .item {
  min-width: 0;
  height: 28px;
}
.entry:not(:hover, :focus-within) .icon-button {
  opacity: 0;
}
.name {
  flex: none;
  min-width: 150px;
  color: var(--accent-text);
}
.none {
  padding: 4px 0;
}
</style>
