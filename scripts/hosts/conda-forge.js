// Programs as conda-forge builds them, through micromamba.
const { execFileSync } = require('node:child_process')
const path = require('node:path')
const { installedOnce, TOOLS } = require('./tools')

/** Gives the folder of the package's programs. `platform` is conda's name for another system, such as win-64. */
function condaPrograms(name, version, platform) {
  const home = installedOnce([name, version, platform].filter(Boolean).join('-'), (folder) => {
    const args = ['create', '--yes', '--quiet', '--override-channels', '--channel', 'conda-forge']
    args.push('--root-prefix', path.join(TOOLS, 'micromamba'), '--prefix', path.join(folder, 'env'))
    if (platform) args.push('--platform', platform)
    try {
      execFileSync('micromamba', [...args, `${name}==${version}`], { stdio: ['ignore', 2, 2] })
    } catch (error) {
      if (error.code !== 'ENOENT') throw error
      throw new Error(`${name} ${version} comes from conda-forge. Put micromamba on PATH.`, { cause: error })
    }
  })
  const isForWindows = (platform ?? process.platform).startsWith('win')
  return path.join(home, 'env', isForWindows ? '' : 'bin')
}

module.exports = { condaPrograms }
