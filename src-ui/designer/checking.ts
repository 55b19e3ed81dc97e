// Asks the server what is wrong with a draft, as it changes.
import { computed, onUnmounted, ref, shallowRef, watch } from 'vue'
import type { Design } from '#shared/design/design'
import type { DesignPath, DesignProblem } from '#shared/design/parts'
import { isRecord } from '#shared/util/collections'

const PAUSE_MS = 400

function valueAt(value: unknown, [key, ...rest]: DesignPath): unknown {
  if (key === undefined) return value
  return Array.isArray(value) || isRecord(value)
    ? valueAt((value as Record<string, unknown>)[key], rest)
    : undefined
}

export function useChecking(design: () => Design, check: (design: Design) => Promise<DesignProblem[]>) {
  const found = shallowRef<readonly DesignProblem[]>([])
  const isSubmitted = ref(false)
  let timer: ReturnType<typeof setTimeout> | undefined
  let latest: Design | undefined

  async function checkNow(): Promise<readonly DesignProblem[]> {
    clearTimeout(timer)
    const asked = (latest = design())
    const answer = await check(asked)
    if (asked === latest) found.value = answer
    return answer
  }

  const later = () => {
    clearTimeout(timer)
    // Saving tells of a server that does not answer.
    timer = setTimeout(() => void checkNow().catch(() => undefined), PAUSE_MS)
  }
  watch(() => JSON.stringify(design()), later)
  if (design().origin !== undefined) later()
  onUnmounted(() => {
    clearTimeout(timer)
  })

  return {
    /** What has not been filled in yet is no mistake until the design is submitted. */
    problems: computed(() => {
      const current = design()
      return found.value.filter(
        ({ path }) => isSubmitted.value || (path.length > 0 && valueAt(current, path)),
      )
    }),
    submit() {
      isSubmitted.value = true
      return checkNow()
    },
    /** For when rows move, and the paths no longer hold. */
    forget: () => {
      found.value = []
      latest = undefined
    },
  }
}

export const problemsAt = (problems: readonly DesignProblem[], path: DesignPath): DesignProblem[] =>
  problems.filter((it) => it.path.join() === path.join())

/** The ID of a setting's control. Its messages have the same with `-problems` after it. */
export const controlId = (path: DesignPath): string => ['design', ...path].join('-')

/** Ties a control to its problems. */
export function controlAttributes(problems: readonly DesignProblem[], path: DesignPath) {
  const own = problemsAt(problems, path)
  return {
    id: controlId(path),
    'aria-invalid': own.some(({ severity }) => severity === 'error'),
    'aria-describedby': own.length > 0 ? `${controlId(path)}-problems` : undefined,
  }
}
