<script setup lang="ts">
import { computed } from 'vue'
import { cardsOf } from '#shared/picture/cards'
import { useEditor } from '../state/editor'
import CardList from './CardList.vue'

const { view } = useEditor()
const cards = computed(() => cardsOf(view.value.endpoints, () => view.value.protocol !== 'zigbee'))
</script>

<template>
  <div class="scrolls">
    <div class="bar title"><h1>Device overview</h1></div>
    <CardList v-if="cards.length > 0" :cards="cards" />
    <p v-else class="empty">No endpoints yet.</p>
  </div>
</template>
