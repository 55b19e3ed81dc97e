<script setup lang="ts">
import { useCommands } from './shell/commands'
import EditorShell from './shell/EditorShell.vue'
import FeedbackToast from './shell/FeedbackToast.vue'
import StartPage from './start/StartPage.vue'
import { useApplication } from './state/application'

const application = useApplication()
const { editor, refusal, isOffline } = application
useCommands(application)
</script>

<template>
  <div class="window">
    <p v-if="isOffline && !refusal" class="banner is-warning" role="status">
      The server does not answer. Your edits so far are kept, and will be offered when it runs again.
    </p>
    <main v-if="refusal" class="empty">
      <h1>The editor cannot be shown</h1>
      <p>{{ refusal }}</p>
    </main>
    <EditorShell v-else-if="editor" :key="editor.id" :editor="editor" />
    <StartPage v-else-if="application.isAtStart.value" />
    <FeedbackToast :feedback="application.feedback" />
  </div>
</template>

<style scoped>
.window {
  display: flex;
  flex-direction: column;
  height: 100vh;
}
</style>
