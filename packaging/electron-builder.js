// electron-builder's configuration. `stage` holds zap-cli and the program, for the platform that runs the build.
const fs = require('node:fs')
const path = require('node:path')

module.exports = (root, stage) => {
  const programs = (name, folder) => [
    { from: path.join(stage, name), to: path.join(folder, name) },
    { from: path.join(root, 'apack.json'), to: path.join(folder, 'apack.json') },
    { from: path.join(root, 'packaging/icon.png'), to: path.join(folder, 'zapline.png') },
  ]
  return {
    appId: 'org.zapline.desktop',
    productName: 'Zapline',
    artifactName: 'zapline-${os}-${arch}.${ext}',
    directories: { output: path.join(root, 'out/desktop') },
    icon: path.join(root, 'packaging/icon.png'),
    fileAssociations: {
      ext: 'zap',
      name: 'ZAP configuration',
      mimeType: 'application/x-zap',
      role: 'Editor',
    },
    asar: false,
    npmRebuild: false,
    extraResources: [
      { from: path.join(stage, 'resources/zapline'), to: 'zapline' },
      // A node_modules is copied only when it is named.
      { from: path.join(stage, 'resources/zapline/node_modules'), to: 'zapline/node_modules' },
    ],
    linux: {
      target: ['tar.gz', 'AppImage'],
      executableName: 'zapline-desktop',
      category: 'Development',
      extraFiles: programs('zap-cli', '.'),
    },
    mac: {
      target: ['zip', 'dmg'],
      executableName: 'zap',
      category: 'public.app-category.developer-tools',
      extraFiles: programs('zap-cli', 'MacOS'),
    },
    win: { target: ['zip', 'nsis'], executableName: 'zap', extraFiles: programs('zap-cli.exe', '.') },
    // File associations need an installation for the whole machine.
    nsis: { perMachine: true, oneClick: false, allowToChangeInstallationDirectory: true },

    // Electron cannot start without a display, so on Linux `zap` is the command line, which looks for one first.
    afterPack({ electronPlatformName, appOutDir }) {
      if (electronPlatformName === 'linux') fs.symlinkSync('zap-cli', path.join(appOutDir, 'zap'))
    },
  }
}
