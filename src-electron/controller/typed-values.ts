// Keeps the types of TLV elements. matter.js's own values have lost them, and a dump names each.
import type { TlvElement, TlvStream, TlvTypeLength } from '@matter/main/types'
import type { TypedValue } from '../formats/dump/write'
import { TlvLength, TlvType } from './codecs'

export function typedValueOf(stream: TlvStream): TypedValue {
  const elements = (stream as TlvElement<TlvTypeLength>[]).values()
  const members = () => {
    const found: [id: number, TypedValue][] = []
    for (
      let it = elements.next().value;
      it && it.typeLength.type !== TlvType.EndOfContainer;
      it = elements.next().value
    ) {
      // A vendor's field has the vendor's ID in its profile.
      const vendor = (it.tag?.profile ?? 0) & 0xffff
      found.push([vendor * 0x10000 + (it.tag?.id ?? found.length), typed(it)])
    }
    return found
  }
  const typed = ({ typeLength, value }: TlvElement<TlvTypeLength>): TypedValue => {
    switch (typeLength.type) {
      case TlvType.UnsignedInt:
        return { type: 'UINT', value: BigInt(value as number | bigint) }
      case TlvType.SignedInt:
        return { type: 'INT', value: BigInt(value as number | bigint) }
      case TlvType.Float:
        return { type: typeLength.length === TlvLength.FourBytes ? 'FLOAT' : 'DOUBLE', value: Number(value) }
      case TlvType.Boolean:
        return { type: 'BOOL', value: typeLength.value }
      case TlvType.Utf8String:
        return { type: 'STRING', value: value as string }
      case TlvType.ByteString:
        return { type: 'BYTES', value: Buffer.from(value as Uint8Array).toString('base64') }
      case TlvType.Array:
        return { type: 'ARRAY', value: members().map(([, item]) => item) }
      case TlvType.Structure:
      case TlvType.List:
        return { type: 'STRUCT', value: members() }
      default:
        return { type: 'NULL', value: null }
    }
  }
  return members()[0]?.[1] ?? { type: 'NULL', value: null }
}
