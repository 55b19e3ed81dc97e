import type { InjectionKey, Ref } from 'vue'

/** Sends a value to the server, and gives whether it was taken. By then the control's props show the outcome. */
export type Commit<Value> = (value: Value) => Promise<boolean>

/** Whether a control stands for several values. The one that it shows may then be new to the others. */
export const EDITS_SEVERAL: InjectionKey<Readonly<Ref<boolean>>> = Symbol('edits several')
