import { matterCamelCase } from '#electron/generator/casing'
import type { Call } from '#electron/generator/engine/call'
import { Misuse } from '#electron/generator/engine/failure'
import { categoryOf } from '#electron/generator/rows/types'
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
    'The Java name for `type` in the cluster `clusterId` (its `id`, not its code): `Integer`, `Long`, `Float`, `Double`, `OctetString` or `CharString`. With the option `isBoxedJavaType`, strings are `byte[]` or `String` and a struct is `Object`. An option named after the type, such as `boolean="Boolean"`, replaces the result.',
    (call, [type, id]) => typeBySize(call, type, id),
  ),
  later(
    'asJavaType',
    'The Java type for `type`, given its C type `cType` (which may be null) and the name of its `cluster`. It is wrapped in `ArrayList` or `Optional` if the current element is a list or optional; the option `forceNotList` omits the list, `underlyingType` both wrappers, and `removeGenericType` their type parameters. `includeAnnotations` adds `@Nullable` to a nullable element, and `clusterId` looks up a type that would otherwise be `Object`.',
    javaType,
  ),
  value(
    'asJavaBoxedType',
    '`byte[]` or `String` if `type` is a string type, and otherwise the boxed Java class for the C type `cType`, or `Object` if there is none.',
    (_, [type, cType]) => boxedType(type, cType),
  ),
  later(
    'asUnderlyingBasicType',
    'The plain C type for the Matter type `type`, such as `uint16_t` for an endpoint ID.',
    (call, [type]) => nativeType(call, type),
  ),
  later(
    'asJniType',
    'The JNI type for a boxed value of `type`: `jbyteArray` or `jstring` for a string, and otherwise `jobject`. It is always `jobject` if the current element is a list or optional.',
    (call, [type]) => (call.scope.isArray ? undefined : jniObject(call, type)) ?? 'jobject',
  ),
  later(
    'asJniSignature',
    "Takes `type`, `cType` (ignored), `cluster` and `isBoxed`, and gives the JNI signature of the current element, which may be a list or optional. The cluster's name is part of a struct's class, and `isBoxed` turns a primitive such as `I` into `Ljava/lang/Integer;`.",
    jniSignature,
  ),
  later(
    'asJniClassName',
    'Takes `type`, `cType` (ignored) and `cluster`, and gives the JNI name of the class that boxes the type, such as `java/lang/Integer`. Gives nothing for a string or a struct, or if the current element is a list or optional.',
    (call, [type, , cluster]) =>
      objectSignature(call, type, cluster) === undefined
        ? jniSignature(call, [type, null, cluster, true]).slice(1, -1)
        : undefined,
  ),
  later(
    'asJniBasicType',
    'The JNI type for `type`: `jbyteArray` or `jstring` for a string, and otherwise `jobject`, or a primitive such as `jint` if the second argument, `isBoxed`, is false. It is always `jobject` if the current element is optional.',
    (call, [type, isBoxed = true]) =>
      jniObject(call, type) ?? (isBoxed ? 'jobject' : requirePrimitive(nativeType(call, type)).jni),
  ),
  later(
    'asJniSignatureBasic',
    'The JNI signature for the numeric or boolean Matter type `type`. It is boxed, as in `Ljava/lang/Integer;`, unless the second argument, `isBoxed`, is false.',
    (call, [type, isBoxed = true]) => signatureOf(nativeType(call, type), isBoxed),
  ),
  value(
    'convertBasicCTypeToJniType',
    'The JNI primitive type for the C type `cType`, such as `jint` for `uint8_t`.',
    (_, [cType]) => requirePrimitive(cType).jni,
  ),
  value(
    'convertCTypeToJniSignature',
    'The JNI signature for the C type `cType`. It is boxed, as in `Ljava/lang/Integer;`, unless the second argument, `isBoxed`, is false.',
    (_, [cType, isBoxed = true]) => signatureOf(cType, isBoxed),
  ),
  value(
    'convertBasicCTypeToJavaBoxedType',
    'The boxed Java class for the C type `cType`, such as `Integer` for `uint8_t`.',
    (_, [cType]) => requirePrimitive(cType).boxed,
  ),
  value(
    'convertAttributeCallbackTypeToJavaName',
    "The type's part of the current attribute's Java callback name: `OctetString` or `CharString` for a string, and otherwise the boxed class for the C type `cType`. Must be inside a loop over attributes.",
    ({ scope }, [cType]) =>
      ifString(scope.type, 'OctetString', 'CharString') ?? requirePrimitive(cType).boxed,
  ),
  condition(
    'if_basic_attribute',
    "Holds if the current attribute is not nullable, optional or a list, and `type` is not a struct in the cluster `clusterId`. `clusterId` is the `id` of a cluster's row, not its code.",
    (call, [type, id]) => {
      const { isNullable, isOptional, isArray } = call.scope
      return !isNullable && !isOptional && !isArray && !isStruct(call, type, id)
    },
  ),
  condition(
    'if_unsupported_attribute_callback',
    "Takes `type`, `isArray` and `clusterId`, and holds if the type is a struct in that cluster and `isArray` is false. `clusterId` is the `id` of a cluster's row, not its code.",
    (call, [type, isArray, id]) => !isArray && isStruct(call, type, id),
  ),
]
