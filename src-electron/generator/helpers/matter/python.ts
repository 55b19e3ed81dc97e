import type { Call } from '#electron/generator/engine/call'
import { categoryOf } from '#electron/generator/rows/types'
import { printed, textOf } from '../arguments'
import { deferred, value } from '../define'
import { clusterWithId, typeOf } from '../types/lookup'
import { nativeType, typeInNamespace, wrappersOf } from './cpp-types'
import { basicType, isCharString, isOctetString } from './text'

const NAMED = new Map(
  Object.entries({ single: ['float32', '0.0'], double: ['float', '0.0'], boolean: ['bool', 'False'] }),
)

/** The type's name in Python, and the value that a field of it starts with. */
function plainType(call: Call, name: string): readonly string[] {
  const { type, isGlobal } = typeInNamespace(call, name, call.hash)
  const owner = isGlobal ? 'Globals' : String(call.hash.ns)
  if (type?.kind === 'enum') return [`${owner}.Enums.${name}`, '0']
  if (type?.kind === 'struct')
    return [`${owner}.Structs.${name}`, `field(default_factory=lambda: ${owner}.Structs.${name}())`]
  if (type?.kind === 'bitmap') return ['uint', '0']
  if (isCharString(name)) return ['str', '""']
  if (isOctetString(name)) return ['bytes', 'b""']
  return (
    NAMED.get(name.toLowerCase()) ?? [nativeType(call, name, false).startsWith('int') ? 'int' : 'uint', '0']
  )
}

export const pythonObjectHelpers = [
  deferred(
    value(
      'zapTypeToPythonClusterObjectType',
      'The Python type annotation for `type`, wrapped as a list, nullable or optional if the current attribute or field is one, unless `forceNotList`, `forceNotNullable` or `forceNotOptional` is set. The option `ns` names the cluster that qualifies an enum or struct, and `cluster` the one in which to look the type up (`ns` by default).',
      (call, [name]) => {
        const { isList, isNullable, isOptional } = wrappersOf(call, call.hash)
        const [plain = ''] = plainType(call, textOf(name))
        const text = isList ? `typing.List[${plain}]` : plain
        if (isNullable) return `typing.Union[${isOptional ? 'None, ' : ''}Nullable, ${text}]`
        return isOptional ? `typing.Optional[${text}]` : text
      },
    ),
  ),
  deferred(
    value(
      'getPythonFieldDefault',
      'The initial value of a Python field of `type`: `None` if the current attribute or field is optional, `NullValue` if it is nullable, and otherwise an empty or zero value. It takes the options of `zapTypeToPythonClusterObjectType`.',
      (call, [name]) => {
        const { isList, isNullable, isOptional } = wrappersOf(call, call.hash)
        if (isOptional || isNullable) return isOptional ? 'None' : 'NullValue'
        return isList ? 'field(default_factory=lambda: [])' : plainType(call, textOf(name))[1]
      },
    ),
  ),
]

const FROM_C = new Map(
  Object.entries({
    bool: 'bool',
    'char *': 'str',
    'chip::CharSpan': 'str',
    'uint8_t *': 'bytes',
    'chip::ByteSpan': 'bytes',
  }),
)
const INTEGER = /^u?int\d+_t$/

export const pythonHelpers = [
  deferred(
    value(
      'as_underlying_python_zcl_type',
      'The Python type for `type` in the cluster `clusterId` (its `id`, not its code): `int`, `bool`, `str` or `bytes`, or nothing for a struct or a floating-point type. An option named after the type replaces the result.',
      (call, [given, id]) => {
        const name = textOf(given)
        if (Object.hasOwn(call.hash, name)) return call.hash[name]
        if (isCharString(name) || isOctetString(name)) return isCharString(name) ? 'str' : 'bytes'
        const type = typeOf(call, name, clusterWithId(call, id))
        if (!type || categoryOf(type) === 'STRUCT' || /float|double|single/.test(type.name)) return ''
        return type.name === 'boolean' ? 'bool' : 'int'
      },
    ),
  ),
  value(
    'asPythonType',
    'The Python type for the C++ type `type`: `int`, `bool`, `str` or `bytes`, or nothing if none fits.',
    (_, [given]) => {
      const type = basicType(printed(given))
      return INTEGER.test(type) ? 'int' : FROM_C.get(type)
    },
  ),
  value(
    'asPythonCType',
    'The Python `ctypes` type for the C++ type `type`, such as `c_uint16`, or nothing if none fits.',
    (_, [given]) => {
      const type = basicType(printed(given))
      return INTEGER.test(type) || type === 'bool'
        ? `c_${type.replace('_t', '')}`
        : /^(char|uint8_t) \*$/.test(type)
          ? 'c_char_p'
          : undefined
    },
  ),
]
