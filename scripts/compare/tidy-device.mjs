// A configuration of a tidy model, as ZAP would save it.
import { named, textIn } from './tidy-model.mjs'

const vendorOf = (...elements) => {
  const code = elements.map((it) => it.attributes.manufacturerCode).find(Boolean)
  return code === undefined ? null : Number(code)
}

function attributeEntry(random, protocol, element, cluster) {
  const { side, code, type, name = element.text, default: value = '' } = element.attributes
  const isGlobal = Number(code) >= 0xfffc && Number(code) <= 0xfffd
  const isZigbee = protocol === 'zigbee'
  return {
    name,
    code: Number(code),
    mfgCode: isGlobal ? null : vendorOf(element, cluster),
    side,
    type: type.toLowerCase(),
    included: 1,
    storageOption: type === 'array' ? 'External' : random.pick(['RAM', 'RAM', 'NVM', 'External']),
    singleton: Number(isZigbee && random.chance(15)),
    bounded: Number(isZigbee && 'min' in element.attributes),
    defaultValue: value,
    reportable: Number(random.chance(40)),
    minInterval: 1,
    maxInterval: 65534,
    reportableChange: 0,
  }
}

function clusterEntry(random, protocol, xml, cluster, side) {
  const roots = Object.values(xml)
  const code = Number(textIn(cluster, 'code'))
  const extensions = roots
    .flatMap((root) => named(root, 'clusterExtension'))
    .filter(({ attributes }) => Number(attributes.code) === code)
  const owners = [cluster, ...extensions, ...roots.flatMap((root) => named(root, 'global'))]
  const some = (tag) => owners.flatMap((owner) => named(owner, tag)).filter(() => random.chance(80))
  const reference = (it) => ({
    name: it.attributes.name,
    code: Number(it.attributes.code),
    mfgCode: vendorOf(it, cluster),
  })
  const events = side === 'server' ? some('event') : []
  return {
    name: textIn(cluster, 'name'),
    code,
    mfgCode: vendorOf(cluster),
    define: textIn(cluster, 'define'),
    side,
    enabled: 1,
    commands: some('command').map((it) => ({
      ...reference(it),
      source: it.attributes.source,
      isIncoming: Number(it.attributes.source !== side),
      isEnabled: 1,
    })),
    attributes: some('attribute')
      .filter((it) => it.attributes.side === side)
      .map((it) => attributeEntry(random, protocol, it, cluster)),
    ...(events.length > 0 && { events: events.map((it) => ({ ...reference(it), side, included: 1 })) }),
  }
}

export function tidyDevice(random, protocol, { xml }) {
  const all = (tag) => Object.values(xml).flatMap((root) => named(root, tag))
  const endpointTypes = all('deviceType')
    .slice(0, 1 + random.below(2))
    .map((declared, index) => {
      const [code, profileId] = ['deviceId', 'profileId'].map((tag) => Number(textIn(declared, tag)))
      const name = textIn(declared, 'name')
      const deviceType = { code, profileId, label: name, name, deviceTypeOrder: 0 }
      const clusters = all('cluster').flatMap((cluster, position) => {
        const sides =
          position === 0
            ? ['server']
            : random.pick([[], ['server'], ['server'], ['client'], ['client', 'server']])
        return sides.map((side) => clusterEntry(random, protocol, xml, cluster, side))
      })
      return {
        id: index + 1,
        name: `Type ${index + 1}`,
        deviceTypeRef: deviceType,
        deviceTypes: [{ ...deviceType }],
        deviceVersions: [1],
        deviceIdentifiers: [code],
        deviceTypeName: name,
        deviceTypeCode: code,
        deviceTypeProfileId: profileId,
        clusters,
      }
    })
  return {
    fileFormat: 2,
    featureLevel: 103,
    creator: 'zap',
    keyValuePairs: [
      { key: 'commandDiscovery', value: '1' },
      { key: 'defaultResponsePolicy', value: 'always' },
      { key: 'manufacturerCodes', value: '0x1234' },
    ],
    package: [
      {
        pathRelativity: 'relativeToZap',
        path: 'zcl.json',
        type: 'zcl-properties',
        category: protocol,
        version: 1,
      },
      {
        pathRelativity: 'relativeToZap',
        path: 'gen.json',
        type: 'gen-templates-json',
        category: protocol,
        version: 1,
      },
      { pathRelativity: 'relativeToZap', path: 'vendor.xml', type: 'zcl-xml-standalone' },
    ],
    endpointTypes,
    endpoints: endpointTypes.map((type, index) => ({
      endpointTypeName: type.name,
      endpointTypeIndex: index,
      profileId: type.deviceTypeProfileId,
      endpointId: index + 1,
      networkId: 0,
      parentEndpointIdentifier: null,
    })),
  }
}
