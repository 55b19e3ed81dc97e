import { MatterModel, Specification } from '@matter/model'
// The descriptions.
import '@matter/model/resources'
import '@matter/model-1.6/resources'
import { MatterModel as EarlierModel } from '@matter/model-1.6'
import { ROOT_NODE } from '#shared/model/lookup'
import { hex } from '#shared/values/numbers'
import { node, type XmlNode } from '#electron/files/xml-writer'
import { atomicsNode } from '../atomics'
import { fileNameOf, type ImportedPack } from '../pack'
import { matterAtomics } from './atomics'
import { clusterNodes } from './clusters'
import { deviceTypeNodes } from './device-types'
import { titleOf } from './names'
import { specificationDocuments } from './specification'
import { TypeScope } from './types'

export function importMatter(sourceVersion: string): ImportedPack {
  const model = MatterModel.standard
  const globals = new TypeScope()
  // A cluster with no ID is only the base of others.
  const clusters = [...model.clusters]
    .filter(({ id }) => id !== undefined)
    .map((cluster) => [fileNameOf(titleOf(cluster)), clusterNodes(cluster, globals)] as const)

  return {
    credit: 'The data is from @matter/model, by the Matter.js Authors, under Apache-2.0.',
    manifest: {
      category: 'matter',
      version: `${Specification.REVISION}+${sourceVersion}`,
      description: `Matter ${Specification.REVISION}`,
      mandatoryDeviceTypes: hex(ROOT_NODE, 4),
      defaultReportingPolicy: 'mandatory',
      listsUseAttributeAccessInterface: true,
      fabricHandling: { automaticallyCreateFields: true },
    },
    documents: new Map([
      [
        'types',
        [atomicsNode(matterAtomics(model)), accessControl(), globalAttributes(), ...globals.declarations()],
      ],
      ...clusters,
      ['device-types', deviceTypeNodes(model)],
    ]),
    specifications: {
      // The two releases have the same classes, which TypeScript tells apart by their private members.
      '1.6': specificationDocuments(EarlierModel.standard as unknown as MatterModel, model),
      [Specification.REVISION]: specificationDocuments(model),
    },
  }
}

function accessControl(): XmlNode {
  const terms = (kind: string, names: string) => names.split(' ').map((type) => node(kind, { type }))
  return node('accessControl', {}, [
    ...terms('operation', 'read write invoke'),
    ...terms('role', 'view operate manage administer'),
  ])
}

function globalAttributes(): XmlNode {
  const attribute = (
    code: number,
    name: string,
    define: string,
    value: XmlNode['attributes'],
    side = 'server',
  ) => node('attribute', { side, code: hex(code, 4), name, define, ...value })
  return node('global', {}, [
    attribute(0xfff8, 'GeneratedCommandList', 'GENERATED_COMMAND_LIST', {
      type: 'array',
      entryType: 'command_id',
    }),
    attribute(0xfff9, 'AcceptedCommandList', 'ACCEPTED_COMMAND_LIST', {
      type: 'array',
      entryType: 'command_id',
    }),
    attribute(0xfffb, 'AttributeList', 'ATTRIBUTE_LIST', { type: 'array', entryType: 'attrib_id' }),
    attribute(0xfffc, 'FeatureMap', 'FEATURE_MAP', { type: 'bitmap32', default: 0 }),
    attribute(0xfffd, 'ClusterRevision', 'CLUSTER_REVISION', { type: 'int16u', default: 1 }),
  ])
}
