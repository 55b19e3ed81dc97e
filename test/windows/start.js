const { startWine, windowsNodePath } = require('../../scripts/hosts/wine')

module.exports = () => {
  windowsNodePath()
  startWine()
}
