import type { Location } from '../diagnostics/diagnostic'
import { sortBy } from '../util/collections'
import { lazy } from '../util/memo'
import { withLazy } from '../util/objects'
import type {
  AtomicDeclaration,
  ClusterDeclaration,
  ConstantsDeclaration,
  FieldDeclaration,
  StructDeclaration,
} from './declarations'
import type { AtomicType, Field, NamedType } from './model'
import type { FabricIndexField, Pack } from './pack'
import { TypeIndex } from './type-index'

export const FEATURE_BITMAP = 'Feature'

const newConstantsType = withLazy('constants')
const newStruct = withLazy('fields')

export function linkTypes(packs: readonly Pack[]): TypeIndex {
  const atomics = packs.flatMap((pack) => pack.declarations.atomics.map((atomic) => linkAtomic(atomic, pack)))
  const sizes = new Map(atomics.map(({ name, size }) => [name.toLowerCase(), size]))

  const named = packs.flatMap((pack): NamedType[] => {
    const { enums, bitmaps, structs, clusters } = pack.declarations
    const linkConstants = <Kind extends string>(kind: Kind, declared: ConstantsDeclaration) => {
      const size = sizes.get(declared.baseName.toLowerCase()) ?? null
      return newConstantsType(declared, { kind, pack, size }, { constants: declared.constants })
    }
    const linkStruct = (declared: StructDeclaration) => {
      const fields = lazy(() => {
        const all = withFabricIndex(declared, declared.fields(), declared.isFabricScoped, pack)
        return linkFields(all, types, declared.clusterCodes)
      })
      return newStruct(declared, { kind: 'struct', pack } as const, { fields })
    }
    return [
      ...enums.map((declared) => linkConstants('enum', declared)),
      ...[...bitmaps, ...clusters.flatMap(featureBitmaps)].map((declared) =>
        linkConstants('bitmap', declared),
      ),
      ...structs.map(linkStruct),
    ]
  })
  const types: TypeIndex = new TypeIndex(atomics, named)
  return types
}

export function linkFields(
  fields: readonly FieldDeclaration[],
  types: TypeIndex,
  clusterCodes: readonly number[],
): Field[] {
  const linked = fields.map((field) => ({ type: types.resolve(field.typeName, clusterCodes), ...field }))
  return linked.length < 2 ? linked : sortBy(linked, (field) => field.id)
}

export function withFabricIndex(
  owner: Location,
  fields: readonly FieldDeclaration[],
  isPerFabric: boolean,
  pack: Pack,
): readonly FieldDeclaration[] {
  const index = pack.settings.fabricIndexField
  const isWanted = isPerFabric && index !== null && !fields.some(({ id }) => id === index.id)
  return isWanted ? [...fields, fabricIndexField(index, owner)] : fields
}

function fabricIndexField({ id, name, typeName }: FabricIndexField, at: Location): FieldDeclaration {
  return {
    file: at.file,
    line: at.line,
    column: at.column,
    name,
    apiMaturity: null,
    introducedIn: null,
    removedIn: null,
    typeName,
    isArray: false,
    isNullable: false,
    isWritable: false,
    min: null,
    max: null,
    minLength: null,
    maxLength: null,
    defaultValue: null,
    id,
    ignoredId: null,
    isOptional: false,
    isFabricSensitive: false,
    isEnum: false,
    presentIf: null,
    countArg: null,
    conformance: null,
  }
}

function linkAtomic(declared: AtomicDeclaration, pack: Pack): AtomicType {
  // Older XML marks no type as signed, and leaves it to the name.
  const isSigned = declared.signed ?? (declared.isFloat || /^int\d{1,2}s?$/.test(declared.name))
  return { kind: 'atomic', pack, isSigned, ...declared }
}

/** Templates see a cluster's features as a bitmap of its own. */
function featureBitmaps(cluster: ClusterDeclaration): ConstantsDeclaration[] {
  const constants = lazy(() =>
    sortBy(cluster.features(), ({ bit }) => bit).map(({ file, line, column, name, bit, apiMaturity }) => ({
      file,
      line,
      column,
      name,
      value: 1n << BigInt(bit),
      typeName: null,
      apiMaturity,
    })),
  )
  return cluster.featureBitmapCodes.map((code) => ({
    file: cluster.file,
    line: cluster.line,
    column: cluster.column,
    name: FEATURE_BITMAP,
    description: null,
    apiMaturity: null,
    clusterCodes: [code],
    baseName: 'bitmap32',
    constants,
  }))
}
