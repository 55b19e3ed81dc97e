// The attributes that tell of one unit, its owner or its networks, and not of the product.

const EVERY_ATTRIBUTE = 'all'

/** By cluster ID. */
const PRIVATE: Readonly<Record<number, readonly number[] | typeof EVERY_ATTRIBUTE | undefined>> = {
  // Binding
  0x001e: [0x00],
  // Access Control: the lists of entries, extensions and restrictions
  0x001f: [0x00, 0x01, 0x06, 0x07],
  // Actions: the names of scenes and rooms, and SetupURL
  0x0025: [0x00, 0x01, 0x02],
  // Basic Information, and that of a bridged device: NodeLabel, SerialNumber, UniqueID and DeviceLocation
  0x0028: [0x05, 0x0f, 0x12, 0x17],
  0x0039: [0x05, 0x0f, 0x12, 0x17],
  // OTA Software Update Requestor: DefaultOTAProviders
  0x002a: [0x00],
  // General Commissioning: RecoveryIdentifier
  0x0030: [0x0a],
  // Network Commissioning: Networks and LastNetworkID
  0x0031: [0x01, 0x06],
  // General Diagnostics: NetworkInterfaces, with their hardware and IP addresses
  0x0033: [0x00],
  // Thread Network Diagnostics: the network's name, IDs and prefix, its tables, and the device's addresses
  0x0035: [0x02, 0x03, 0x04, 0x05, 0x07, 0x08, 0x3f, 0x40],
  // Wi-Fi Network Diagnostics: BSSID
  0x0036: [0x00],
  // Time Synchronization: TrustedTimeSource, DefaultNTP and TimeZone
  0x0038: [0x03, 0x04, 0x05],
  // Operational Credentials: NOCs, Fabrics and TrustedRootCertificates
  0x003e: [0x00, 0x01, 0x04],
  // Group Key Management: GroupKeyMap and GroupTable
  0x003f: [0x00, 0x01],
  // User Label
  0x0041: [0x00],
  // ICD Management: RegisteredClients
  0x0046: [0x03],
  // Energy EVSE: VehicleID
  0x0099: [0x32],
  // Door Lock: the keys and identifiers of an Aliro reader
  0x0101: [0x80, 0x81, 0x82, 0x84],
  // Service Area: the home's rooms and maps, and the lists that refer to them
  0x0150: [0x00, 0x01, 0x02, 0x05],
  // Wi-Fi Network Management: SSID
  0x0451: [0x00],
  // Thread Border Router Management: BorderRouterName and BorderAgentID
  0x0452: [0x00, 0x01],
  // Thread Network Directory: PreferredExtendedPanID and ThreadNetworks
  0x0453: [0x00, 0x01],
  // Wake on LAN: MACAddress and LinkLocalAddress
  0x0503: [0x00, 0x01],
  // Joint Fabric Datastore
  0x0752: EVERY_ATTRIBUTE,
  // TLS Certificate Management and TLS Client Management: what is provisioned
  0x0801: [0x01, 0x03],
  0x0802: [0x01],
  // Meter Identification: PointOfDelivery and MeterSerialNumber
  0x0b06: [0x01, 0x02],
}

export function isPrivate(cluster: number, attribute: number): boolean {
  const attributes = PRIVATE[cluster]
  return attributes === EVERY_ATTRIBUTE ? attribute < 0xf000 : (attributes?.includes(attribute) ?? false)
}
