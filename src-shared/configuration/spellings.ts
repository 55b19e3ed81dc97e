// ZAP hands templates a number that a file has as hexadecimal text in that spelling.

const spellings = new WeakMap<object, Map<PropertyKey, string>>()

export function noteSpelling(holder: object, key: PropertyKey, text: string): void {
  spellings.set(holder, (spellings.get(holder) ?? new Map<PropertyKey, string>()).set(key, text))
}

/** A number of an entry or a list that was read from a file, as the file has it. */
export function asWritten<Holder extends object, Key extends keyof Holder>(
  holder: Holder,
  key: Key,
): Holder[Key] | string {
  return spellings.get(holder)?.get(key) ?? holder[key]
}
