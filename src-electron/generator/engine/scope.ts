/** What a template sees as `this`. */
export type Scope = Readonly<Record<string, unknown>>

/** The part of a template between a block's tags. */
export type Block = (context: unknown, data?: object, blockParams?: readonly unknown[]) => string
