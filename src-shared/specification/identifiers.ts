// The ranges of Matter's IDs. The upper half is 0 for a standard one, and else its vendor's ID.

export const vendorOf = (id: number) => id >>> 16

export const isTestVendor = (vendor: number) => vendor >= 0xfff1 && vendor <= 0xfff4

export const isStandardClusterId = (id: number) => id <= 0x7fff

export const isStandardDeviceTypeId = (id: number) => id <= 0xbfff

/** Neither a vendor's nor global. */
export const isStandardElementId = (id: number) => id <= 0x4fff

const GLOBAL_ATTRIBUTES = [0xfff8, 0xfff9, 0xfffa, 0xfffb, 0xfffc, 0xfffd]

const IS_IN_RANGE = {
  cluster: (id: number) =>
    vendorOf(id) === 0 ? isStandardClusterId(id) : (id & 0xffff) >= 0xfc00 && (id & 0xffff) <= 0xfffe,
  attribute: (id: number) => isStandardElementId(id & 0xffff) || GLOBAL_ATTRIBUTES.includes(id),
  command: (id: number) => (id & 0xffff) <= 0xff,
  'device type': (id: number) => isStandardDeviceTypeId(id & 0xffff),
}

export type IdentifierKind = keyof typeof IS_IN_RANGE

export const isValidId = (kind: IdentifierKind, id: number) => vendorOf(id) <= 0xfff4 && IS_IN_RANGE[kind](id)
