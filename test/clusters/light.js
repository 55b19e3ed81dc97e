// A light for which the cluster Frost Watch is designed.
import fs from 'node:fs'
import path from 'node:path'
import { Sandbox } from '../support/sandbox'

export const XML = 'frost-watch.xml'

let cache

/** The boxes of one test file share a cache, so that the data model is read once. */
export function boxWith(files) {
  const box = new Sandbox(files)
  box.env.ZAPLINE_CACHE_DIR = cache ??= box.env.ZAPLINE_CACHE_DIR
  return box
}

export async function newLight(...packages) {
  const box = boxWith()
  await box.succeed(['init', 'app.zap', '--device', 'On/Off Light', ...packages])
  return box
}

export const change = (box, ...words) => box.run(['cluster', 'new', 'app.zap', 'Frost Watch', ...words])

export async function idlOf(box) {
  await box.succeed('generate app.zap -g matter-idl -o idl')
  return box.read('idl/Clusters.matter')
}

/** What the designer of release 0.1.0 wrote for `matter` or `zigbee`. These files never change. */
export const designedByFirstRelease = (protocol) =>
  fs.readFileSync(path.join(__dirname, `designed-by-0.1.0/${protocol}.xml`), 'utf8')
