# The files that Zapline writes differently from ZAP, by suite and case, each with Zapline's digest.
# docs/known-differences.md explains each reason.

- reason: ZAP writes the default 1 of PlaybackSpeed, a float, as an integer's bits
  suites:
    matter-app:
      chef/devices/rootnode_basicvideoplayer_0ff86e943b.zap:
        endpoint_config.h: 79de89d3370f7009
      chef/devices/rootnode_castingvideoplayer_contentapp_34699714e7.zap:
        endpoint_config.h: 3fa7dbc3f2b3238b
      placeholder/linux/apps/app1/config.zap:
        endpoint_config.h: cad7255d99653315
      placeholder/linux/apps/app2/config.zap:
        endpoint_config.h: 17bdf3e916da3c58

- reason: ZAP pads a long string's default one byte past its slot
  suites:
    zigbee:
      file-format/file-format-0.zap:
        zap-config.h: 1a87499ab88949d2
      three-endpoint-device.zap:
        zap-config.h: 1a87499ab88949d2
      zap-file-with-custom-xml.zap:
        zap-config.h: 1a87499ab88949d2
    template-api:
      zigbee-helpers/three-endpoint-device.zap:
        zap-config-version-2.h: 4771b865a1054c02
        zap-config-version-3.h: 04f6d0658c445038
      zigbee-helpers/zap-file-with-custom-xml.zap:
        zap-config-version-2.h: 4771b865a1054c02
        zap-config-version-3.h: 04f6d0658c445038

- reason: ZAP gives a short string of the greatest length two length bytes
  suites:
    zigbee:
      full-th.zap:
        zap-config.h: f70a8fd081cc3d59

- reason: ZAP leaves the device versions of an .isc file empty
  suites:
    zigbee:
      isc/test-light.isc:
        zap-config.h: cb8205551dd9199f

- reason: ZAP leaves the device versions empty, and gives a custom endpoint the device ID 65535 and not the file's
  suites:
    zigbee:
      isc/ha-light.isc:
        zap-config.h: 8d857079ccd38cc2

- reason: ZAP leaves an endpoint's network empty
  suites:
    template-api:
      matter-helpers/custom-cluster/matterCustomDeviceType.zap:
        endpoint-config.c: 0ee4fde79084abd3

- reason: ZAP types a Matter attribute by its Zigbee namesake
  suites:
    template-api:
      multi-protocol:
        endpoint-config.c: ed8369ee9ef6783b

- reason: ZAP lists each CLI command once for each template package
  suites:
    template-api:
      multi-protocol:
        zap-cli.c: d291c06cc5234e97

- reason: ZAP writes nearly empty files for a manifest that has no category
  suites:
    zigbee:
      zcl-properties:
        zap-cli.c: eb28ff046b89d3d2
        zap-cluster-command-parser.c: 4fdfc2ff99dac3fe
        zap-cluster-command-parser.h: 51747d6d0718c019
        zap-command-structs.h: 0d24d05c8c92c528
        zap-command.h: 0df757ef4bccb08b
        zap-config.h: 398ef4561be65b40
        zap-enabled-incoming-commands.h: 9e1a06399ee20657
        zap-event.c: 1193eff734ef0c42
        zap-event.h: 0fea17d7331265e5
        zap-id.h: 9882031c50ae0c55
        zap-print.h: 4bbd2434d8280888
        zap-type.h: 79eae65f6379189d
