import { Dialog, useDialogPluginComponent } from 'quasar'
import type { Component } from 'vue'

/** Gives what the dialog finishes with, or undefined if it is dismissed. */
export function showDialog<Result>(
  component: Component,
  componentProps: object = {},
): Promise<Result | undefined> {
  return new Promise((resolve) => {
    let result: Result | undefined
    Dialog.create({ component, componentProps })
      .onOk((given: Result) => (result = given))
      // By then the focus is back where it was, so whatever comes next can move it.
      .onDismiss(() => {
        resolve(result)
      })
  })
}

/** For a component that `showDialog` shows. `dialog` goes to its `DialogFrame`. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function useDialog<Result>(): { dialog: DialogHandle; finish: (result?: Result) => void } {
  const { dialogRef, onDialogHide, onDialogOK, onDialogCancel } = useDialogPluginComponent<Result>()
  const dialog = {
    attach: (instance: unknown) => (dialogRef.value = instance as typeof dialogRef.value),
    onHide: onDialogHide,
    close: onDialogCancel,
  }
  return { dialog, finish: onDialogOK }
}

export interface DialogHandle {
  readonly attach: (instance: unknown) => void
  readonly onHide: () => void
  readonly close: () => void
}
