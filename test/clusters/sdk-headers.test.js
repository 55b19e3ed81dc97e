import { inMatterSdk, withMatterSdk } from '../support/checkouts'
import { designFrostWatch, RESTRICTIONS } from '../support/frost-watch'
import { Sandbox } from '../support/sandbox'
import { complaintsOfCompiler } from '../support/sdk-headers'

const MINUTES = 60_000

async function lightOfTheSdk() {
  const box = new Sandbox()
  const packages = ['-z', 'zap-templates/zcl/zcl.json', '-g', 'zap-templates/app-templates.json']
  const absolute = packages.map((word) => (word.startsWith('-') ? word : inMatterSdk(`src/app/${word}`)))
  await box.succeed(['init', 'app.zap', '--device', 'Dimmable Light', ...absolute])
  return box
}

const sourcesOf = (name) => [
  `scaffold/${name}Cluster.cpp`,
  'scaffold/CodegenIntegration.cpp',
  `scaffold/tests/Test${name}Cluster.cpp`,
]

withMatterSdk("against the Matter SDK's headers, g++ accepts", () => {
  test(
    "the scaffold, the IDs and the encoders of a vendor's cluster",
    async () => {
      const box = await lightOfTheSdk()
      await designFrostWatch(box, ...RESTRICTIONS)
      await box.succeed('generate app.zap -o app/zap-generated')
      await box.succeed('cluster scaffold FrostWatch app.zap -o scaffold')
      const only = ['generate', 'app.zap', '--cluster', 'FrostWatch', '-g']
      await box.succeed([...only, 'matter-cluster-ids', '-o', 'scaffold/generated'])
      await box.succeed([
        ...only,
        inMatterSdk('src/app/common/templates/templates.json'),
        '-o',
        'scaffold/generated/app-common/zap-generated',
      ])
      const sources = [...sourcesOf('FrostWatch'), 'scaffold/generated/clusters/FrostWatch/Elements.cpp']
      const setting = { generated: ['scaffold/generated', 'app'], cluster: 'FrostWatch' }
      expect(complaintsOfCompiler(box, sources, setting)).toBe('')

      box.replace(sources[0], 'NotifyAttributeChanged', 'Notify')
      expect(complaintsOfCompiler(box, sources.slice(0, 1), setting)).toMatch(/Notify.* was not declared/)
    },
    5 * MINUTES,
  )

  test.each(['OnOff', 'Thermostat', 'DoorLock', 'UnitTesting'])(
    'the scaffold of %s',
    async (cluster) => {
      const box = await lightOfTheSdk()
      await box.succeed('generate app.zap -o app/zap-generated')
      await box.succeed(`cluster scaffold ${cluster} app.zap -o scaffold`)
      expect(complaintsOfCompiler(box, sourcesOf(cluster), { generated: ['app'], cluster })).toBe('')
    },
    5 * MINUTES,
  )

  test(
    'the bridge tables of every endpoint of all-clusters-app',
    async () => {
      const box = new Sandbox({ 'bridge.cpp': '#include "BridgedEndpoints.h"\n' })
      const file = inMatterSdk('examples/all-clusters-app/all-clusters-common/all-clusters-app.zap')
      await box.succeed(['generate', file, '-o', 'app/zap-generated'])
      await box.succeed(['generate', file, '-g', 'matter-bridge', '-o', '.'])
      expect(box.read('BridgedEndpoints.h').match(/DECLARE_DYNAMIC_ENDPOINT/g).length).toBeGreaterThan(2)
      expect(complaintsOfCompiler(box, ['bridge.cpp'], { generated: ['app'], cluster: 'OnOff' })).toBe('')
    },
    5 * MINUTES,
  )
})
