import { collationKey } from '#electron/generator/helpers/zigbee/command-lists'
import { sortBy } from '#shared/util/collections'

test('signatures are ordered as localeCompare orders them', () => {
  const words = ['int8u', 'int16u', 'enum8', 'NULL', 'POINTER', 'no_data', 'node_id', 'octet_string', 'int8']
  const parts = words.flatMap((word) => ['', '[]', '?', '[]?'].map((marks) => word + marks))
  const signatures = ['', ...parts, ...parts.flatMap((first) => parts.map((second) => `${first},${second}`))]
  expect(sortBy(signatures, collationKey)).toEqual(signatures.toSorted((a, b) => a.localeCompare(b, 'en')))
})
