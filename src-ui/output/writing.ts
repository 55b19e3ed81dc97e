import { ref, shallowRef } from 'vue'
import type { Diagnostic } from '#shared/diagnostics/diagnostic'
import { Rejection } from '#shared/rest/client'

/** A request that writes files, for a dialog that stays open to show its result or why it was refused. */
export function useWriting<Result extends { diagnostics: readonly Diagnostic[] }>(
  request: () => Promise<Result>,
) {
  const isRunning = ref(false)
  const result = shallowRef<Result>()
  const diagnostics = shallowRef<readonly Diagnostic[]>([])

  async function write(): Promise<void> {
    ;[isRunning.value, result.value, diagnostics.value] = [true, undefined, []]
    try {
      const written = await request()
      ;[result.value, diagnostics.value] = [written, written.diagnostics]
    } catch (error) {
      if (!(error instanceof Rejection)) throw error
      diagnostics.value = error.diagnostics
    } finally {
      isRunning.value = false
    }
  }
  return { isRunning, result, diagnostics, write }
}

/** Where a dialog offers to write until the user has chosen. */
export function besideFile({ folder }: { readonly folder: string | undefined }, name: string): string {
  return folder === undefined ? name : `${folder}/${name}`
}
