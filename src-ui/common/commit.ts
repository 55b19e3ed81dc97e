/** Sends a value to the server, and gives whether it was taken. By then the control's props show the outcome. */
export type Commit<Value> = (value: Value) => Promise<boolean>
