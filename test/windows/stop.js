module.exports = require('../../scripts/hosts/wine').stopWine
