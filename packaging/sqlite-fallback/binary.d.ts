export const acceptsPrebuilt: boolean
export const fallbackFile: string
