<script setup lang="ts">
import { useId } from 'vue'
import type { ReviewItem } from '#shared/rest/reviewing/views'
import { count } from '#shared/util/words'
import { capitalized } from '../common/text'

/** `isAccepted` is undefined for a conflict that is still to be decided. */
const { isAccepted = undefined } = defineProps<{ item: ReviewItem; isAccepted?: boolean }>()
const emit = defineEmits<{ choose: [isAccepted: boolean] }>()
const id = useId()

const MOST_DETAILS = 3
const SIDES = [
  { label: 'Mine', takesTheirs: false },
  { label: 'Theirs', takesTheirs: true },
]
</script>

<template>
  <div class="change">
    <input
      v-if="!item.isConflict"
      :id="id"
      type="checkbox"
      :checked="isAccepted"
      @change="emit('choose', ($event.target as HTMLInputElement).checked)"
    />
    <div class="grow">
      <component
        :is="item.isConflict ? 'p' : 'label'"
        :id="`${id}-text`"
        :for="item.isConflict ? undefined : id"
      >
        {{ capitalized(item.text) }}
        <span v-if="item.isBreaking" class="count is-warning">Breaking</span>
      </component>
      <p v-if="item.reason" class="why">{{ capitalized(item.reason) }}</p>
      <component
        :is="item.details.length > MOST_DETAILS ? 'details' : 'div'"
        v-if="item.details.length > 0"
        class="why"
      >
        <summary v-if="item.details.length > MOST_DETAILS">
          {{ count(item.details.length, 'change') }}
        </summary>
        <ul>
          <li v-for="(detail, index) in item.details" :key="index">{{ capitalized(detail) }}</li>
        </ul>
      </component>
    </div>
    <div v-if="item.isConflict" class="bar" role="radiogroup" :aria-labelledby="`${id}-text`">
      <label v-for="{ label, takesTheirs } in SIDES" :key="label" class="side">
        <input
          type="radio"
          :name="id"
          :checked="isAccepted === takesTheirs"
          @change="emit('choose', takesTheirs)"
        />
        {{ label }}
      </label>
    </div>
  </div>
</template>

<style scoped>
.change {
  display: flex;
  align-items: flex-start;
  gap: 8px;
  padding: 4px 10px 4px 32px;
  overflow-wrap: anywhere;
}
.change > [type='checkbox'] {
  flex: none;
  margin-top: 3px;
}
label,
summary {
  cursor: pointer;
}
.count {
  display: inline-block;
  margin-left: 4px;
}
ul {
  margin: 0;
  padding-left: 16px;
}
.side {
  display: flex;
  flex: none;
  align-items: center;
  gap: 4px;
  min-height: 24px;
}
[type='radio'] {
  margin: 0;
  accent-color: var(--accent);
}
</style>
