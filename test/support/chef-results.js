// What the Matter SDK's Chef utility makes of its own devices: from its code, or as recorded in a copy of the corpus.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { findCheckout } from '../../scripts/checkouts/locate'
import { inMatterSdk, lackOfCheckout } from './checkouts'
import { CORPUS_COPY, sdkExamples } from './corpus'
import { describeUnless } from './needs'

const UTILITY = 'examples/chef/sample_app_util'
const lack = lackOfCheckout('MATTER_SDK') || lackOfCheckout('MATTER_SDK_2023')
const inCopy = (...names) => path.join(CORPUS_COPY, 'chef', ...names)

export const withChef = describeUnless(!fs.existsSync(inCopy()) && lack)

// The utility now ends a name at random, but still has the text that the MD5 convention hashes. It needs no YAML here.
const ASK_CHEF = `
import base64, hashlib, json, sys
sys.modules['yaml'] = sys
import zap_file_parser as chef
def result(file):
    metadata = chef.generate_metadata(file)
    md5 = hashlib.md5(chef._convert_metadata_to_hashable_digest(metadata).encode()).digest()
    devices = chef.generate_name(file).rpartition('_')[0]
    return {'file': file, 'name': devices + '_' + base64.b64encode(md5, b'ab').decode()[:10], 'metadata': metadata}
print(json.dumps([result(file) for file in sys.argv[1:]]))`

/** A .zap file, and the file of hash metadata that Chef wrote for it. */
export function chefSample() {
  if (lack) return { zap: inCopy('sample_zap_file.zap'), metadata: inCopy('sample_zap_file_hashmeta.yaml') }
  const folder = path.join(findCheckout('MATTER_SDK_2023'), UTILITY, 'test_files')
  return {
    zap: path.join(folder, 'sample_zap_file.zap'),
    metadata: path.join(folder, 'sample_zap_file_meta.yaml'),
  }
}

/** The name and the metadata of the sample and of each device. */
export function chefResults() {
  if (lack) {
    const recorded = Object.entries(JSON.parse(fs.readFileSync(inCopy('expected.json'))))
    return recorded.map(([file, result]) => ({ file: path.join(CORPUS_COPY, file), ...result }))
  }
  // Chef does not know the device type of its own template.
  const devices = sdkExamples('.zap').filter((file) => /chef.devices.(?!template\.zap)/.test(file))
  const env = { ...process.env, PYTHONPATH: inMatterSdk(UTILITY), PYTHONDONTWRITEBYTECODE: '1' }
  const args = ['-c', ASK_CHEF, chefSample().zap, ...devices]
  return JSON.parse(execFileSync(process.env.PYTHON ?? 'python3', args, { env }))
}
