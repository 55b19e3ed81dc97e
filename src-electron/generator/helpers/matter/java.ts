import { matterCamelCase } from '../../casing'
import type { Call } from '../../engine/call'
import { Misuse } from '../../engine/failure'
import { categoryOf } from '../../rows/types'
import { printed, textOf } from '../arguments'
import { condition, deferred, value, type Helper } from '../define'
import { clusterWithId, typeOf, typeOfCategory } from '../types/lookup'
import { exactSize } from '../types/sizes'
import { nativeType } from './cpp-types'
import { basicType, isCharString, isOctetString } from './text'

/** Java has no unsigned integers, so a type takes the next that holds it. */
const PRIMITIVES = [
  { from: /^u?int(8|16)_t$/, jni: 'jint', boxed: 'Integer', signature: 'I' },
  { from: /^u?int(32|64)_t$/, jni: 'jlong', boxed: 'Long', signature: 'J' },
  { from: /^bool$/, jni: 'jboolean', boxed: 'Boolean', signature: 'Z' },
  { from: /^float$/, jni: 'jfloat', boxed: 'Float', signature: 'F' },
  { from: /^double$/, jni: 'jdouble', boxed: 'Double', signature: 'D' },
]

const primitiveFor = (cType: unknown) => PRIMITIVES.find(({ from }) => from.test(printed(cType)))

function requirePrimitive(cType: unknown) {
  const primitive = primitiveFor(cType)
  if (!primitive) throw new Misuse(`knows no Java type for ${printed(cType)}`)
  return primitive
}

function signatureOf(cType: unknown, isBoxed: unknown): string {
  const { boxed, signature } = requirePrimitive(cType)
  return isBoxed ? `Ljava/lang/${boxed};` : signature
}

const ifString = (type: unknown, bytes: string, text: string) =>
  isOctetString(type) ? bytes : isCharString(type) ? text : undefined
const boxedType = (type: unknown, cType: unknown) =>
  ifString(type, 'byte[]', 'String') ?? primitiveFor(basicType(printed(cType)))?.boxed ?? 'Object'
const structName = (cluster: unknown, type: unknown) =>
  `${matterCamelCase(textOf(cluster), false)}Cluster${matterCamelCase(textOf(type), false)}`
const isStruct = (call: Call, type: unknown, id: unknown) =>
  typeOf(call, type, clusterWithId(call, id))?.kind === 'struct'

function typeBySize(call: Call, given: unknown, id: unknown): unknown {
  const [name, { hash }] = [textOf(given), call]
  if (Object.hasOwn(hash, name)) return hash[name]
  const text = hash.isBoxedJavaType
    ? ifString(name, 'byte[]', 'String')
    : ifString(name, 'OctetString', 'CharString')
  const type = typeOf(call, name, clusterWithId(call, id))
  if (text !== undefined || !type) return text ?? 0
  if (categoryOf(type) === 'STRUCT') return hash.isBoxedJavaType ? 'Object' : requirePrimitive(name)
  if (/float|single|double/.test(type.name)) return /float|single/.test(type.name) ? 'Float' : 'Double'
  return (exactSize(type) ?? 0) > 2 ? 'Long' : 'Integer'
}

function javaType(call: Call, [type, cType, cluster]: unknown[]): string {
  const { hash, scope } = call
  let text = typeOfCategory(call, type, 'STRUCT')
    ? `ChipStructs.${structName(cluster, type)}`
    : boxedType(type, cType ?? nativeType(call, type))
  if (text === 'Object' && hash.clusterId) text = printed(typeBySize(call, type, hash.clusterId))
  if (hash.underlyingType) return text
  const within = (container: string) => (hash.removeGenericType ? container : `${container}<${text}>`)
  if (!hash.forceNotList && (scope.isArray || scope.entryType)) text = within('ArrayList')
  if (scope.isOptional) text = within('Optional')
  return scope.isNullable && hash.includeAnnotations ? `@Nullable ${text}` : text
}

/** That of a value which Java never sees as a primitive. */
function objectSignature(call: Call, type: unknown, cluster: unknown): string | undefined {
  if (call.scope.isOptional) return 'Ljava/util/Optional;'
  if (call.scope.isArray) return 'Ljava/util/ArrayList;'
  if (typeOfCategory(call, type, 'STRUCT'))
    return `Lchip/devicecontroller/ChipStructs$${structName(cluster, type)};`
  return ifString(type, '[B', 'Ljava/lang/String;')
}

function jniSignature(call: Call, [type, , cluster, isBoxed]: unknown[]): string {
  const own = objectSignature(call, type, cluster)
  if (own !== undefined) return own
  const native = nativeType(call, type)
  return primitiveFor(native) ? signatureOf(native, isBoxed) : 'Ljava/lang/Object;'
}

const jniObject = ({ scope }: Call, type: unknown) =>
  scope.isOptional ? 'jobject' : ifString(type, 'jbyteArray', 'jstring')
const later = (name: string, doc: string, compute: Helper['run']) => deferred(value(name, doc, compute))

export const javaHelpers = [
  later(
    'as_underlying_java_zcl_type',
    'The Java type for `type` in the cluster `id`, or the option named after that type. It takes `isBoxedJavaType`.',
    (call, [type, id]) => typeBySize(call, type, id),
  ),
  later(
    'asJavaType',
    'The Java type for `type`, `cType` and `cluster`, wrapped as the enclosing element needs.',
    javaType,
  ),
  value('asJavaBoxedType', 'The boxed Java type for `type` and `cType`.', (_, [type, cType]) =>
    boxedType(type, cType),
  ),
  later('asUnderlyingBasicType', 'The plain C type for `type`.', (call, [type]) => nativeType(call, type)),
  later(
    'asJniType',
    'The JNI type for `type`, boxed.',
    (call, [type]) => (call.scope.isArray ? undefined : jniObject(call, type)) ?? 'jobject',
  ),
  later(
    'asJniSignature',
    'The JNI signature for `type`, `cType` and `cluster`, boxed if a fourth argument says so.',
    jniSignature,
  ),
  later('asJniClassName', 'The class of the boxed primitive for `type`.', (call, [type, , cluster]) =>
    objectSignature(call, type, cluster) === undefined
      ? jniSignature(call, [type, null, cluster, true]).slice(1, -1)
      : undefined,
  ),
  later(
    'asJniBasicType',
    'The JNI type for `type`. As in ZAP, it is boxed unless a second argument is false.',
    (call, [type, isBoxed = true]) =>
      jniObject(call, type) ?? (isBoxed ? 'jobject' : requirePrimitive(nativeType(call, type)).jni),
  ),
  later(
    'asJniSignatureBasic',
    'The JNI signature for a primitive `type`, boxed in the same way.',
    (call, [type, isBoxed = true]) => signatureOf(nativeType(call, type), isBoxed),
  ),
  value(
    'convertBasicCTypeToJniType',
    'The JNI type for a `cType`.',
    (_, [cType]) => requirePrimitive(cType).jni,
  ),
  value(
    'convertCTypeToJniSignature',
    'The JNI signature for a `cType`, boxed in the same way.',
    (_, [cType, isBoxed = true]) => signatureOf(cType, isBoxed),
  ),
  value(
    'convertBasicCTypeToJavaBoxedType',
    'The boxed Java type for a `cType`.',
    (_, [cType]) => requirePrimitive(cType).boxed,
  ),
  value(
    'convertAttributeCallbackTypeToJavaName',
    "The name of the callback for the enclosing attribute's `cType`.",
    ({ scope }, [cType]) =>
      ifString(scope.type, 'OctetString', 'CharString') ?? requirePrimitive(cType).boxed,
  ),
  condition(
    'if_basic_attribute',
    'Holds if the enclosing attribute, of `type` in the cluster `id`, is one plain value.',
    (call, [type, id]) => {
      const { isNullable, isOptional, isArray } = call.scope
      return !isNullable && !isOptional && !isArray && !isStruct(call, type, id)
    },
  ),
  condition(
    'if_unsupported_attribute_callback',
    'Holds if `type` is a struct and not `isArray`, in the cluster `id`.',
    (call, [type, isArray, id]) => !isArray && isStruct(call, type, id),
  ),
]
