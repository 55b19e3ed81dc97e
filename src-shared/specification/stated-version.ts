// Which version of Matter a device says that it follows.
import { BASIC_INFORMATION, rootOf, serverOn, type Dump } from '../outline/dump'

const [DATA_MODEL_REVISION, SPECIFICATION_VERSION] = [0x00, 0x15]
const DATA_MODEL_REVISION_OF_1_2 = 17n

export interface StatedVersion {
  /** As the folders of an SDK's `data_model` are named. */
  readonly version: string
  /** False where the device may as well follow another. */
  readonly isCertain: boolean
  /** Completes "the device follows". */
  readonly title: string
  /** Where the dump says so. */
  readonly at: readonly number[]
}

/** SpecificationVersion came with Matter 1.3. Before it only DataModelRevision tells, and 1.0 and 1.1 share theirs. */
export function statedVersionOf(dump: Dump): StatedVersion | undefined {
  const values = serverOn(rootOf(dump), BASIC_INFORMATION)?.values
  const [stated, revision] = [values?.get(SPECIFICATION_VERSION), values?.get(DATA_MODEL_REVISION)]
  if (typeof stated === 'bigint' && stated >= 0x01000000n) {
    const [major = 0, minor = 0, dot = 0] = [24n, 16n, 8n].map((shift) => Number((stated >> shift) & 0xffn))
    // Until 1.4 a device could give any dot release.
    const version = [major, minor, ...(dot === 0 || stated < 0x01040000n ? [] : [dot])].join('.')
    return {
      version,
      isCertain: true,
      title: `Matter ${version}`,
      at: [0, BASIC_INFORMATION, SPECIFICATION_VERSION],
    }
  }
  if (typeof revision !== 'bigint' || revision > DATA_MODEL_REVISION_OF_1_2) return undefined
  const at = [0, BASIC_INFORMATION, DATA_MODEL_REVISION]
  return revision === DATA_MODEL_REVISION_OF_1_2
    ? { version: '1.2', isCertain: true, title: 'Matter 1.2', at }
    : { version: '1.1', isCertain: false, title: 'Matter 1.0 or 1.1', at }
}

export function isLaterVersion(version: string, other: string): boolean {
  return version.localeCompare(other, 'en', { numeric: true }) > 0
}
