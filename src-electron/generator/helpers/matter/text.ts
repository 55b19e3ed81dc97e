import { Misuse } from '#electron/generator/engine/failure'
import { optionalText, textOf } from '../arguments'
import { value } from '../define'
import { STRING_TYPE } from '../types/string-type'

const typeTest = (name: string, what: string, names: RegExp) =>
  value(name, `Whether \`type\` names ${what}.`, (_, [type]) => names.test(textOf(type)))

const CHAR_STRING = /^(long_)?char_string$/i
const OCTET_STRING = /^(long_)?octet_string$/i

export const isCharString = (type: unknown) => CHAR_STRING.test(textOf(type))
export const isOctetString = (type: unknown) => OCTET_STRING.test(textOf(type))

export const stringTypeHelpers = [
  typeTest('isString', 'a character string or an octet string, short or long', STRING_TYPE),
  typeTest('isCharString', 'a character string, short or long', CHAR_STRING),
  typeTest('isOctetString', 'an octet string, short or long', OCTET_STRING),
  typeTest('isShortString', 'a string with a one-byte length', /^(char|octet)_string$/i),
  typeTest('isLongString', 'a string with a two-byte length', /^long_(char|octet)_string$/i),
]

export const listTypeHelpers = [typeTest('isList', 'a list', /^array$/i)]

const SDK_TYPES_BY_WIDTH = {
  uint8_t: 'ActionId FabricIndex Percent',
  uint16_t: 'EndpointId GroupId VendorId Percent100ths Protocols::InteractionModel::Status',
  uint32_t:
    'ClusterId AttributeId FieldId EventId CommandId TransactionId DeviceTypeId StatusCode DataVersion',
  uint64_t: 'EventNumber FabricId NodeId',
}

const BASIC_TYPES = new Map(
  Object.entries(SDK_TYPES_BY_WIDTH).flatMap(([basic, names]) =>
    names.split(' ').map((name) => [`chip::${name}`, basic]),
  ),
)

export function basicType(sdkType: string): string {
  return BASIC_TYPES.get(sdkType) ?? sdkType
}

export const basicTypeHelpers = [
  value(
    'asBasicType',
    "The C integer type behind the Matter SDK's `type`, such as `uint64_t` for `chip::NodeId`. Any other type is unchanged.",
    (_, [type]) => basicType(textOf(type)),
  ),
]

export const joiningHelpers = [
  value(
    'pad',
    '`text` padded at the end to `length` characters. The third argument, `fill`, is the padding (a space by default).',
    (_, [text, length, fill]) => textOf(text).padEnd(Number(length), optionalText(fill) ?? ' '),
  ),
  value('concat', 'Its arguments, joined with nothing between them.', (_, parts) => {
    if (parts.some((part) => typeof part === 'object')) throw new Misuse('joins only texts and numbers')
    return parts.map(String).join('')
  }),
]
