// Which binary of SQLite serves this Node. The program and the install script both ask here.
const { dependencies } = require('./package.json')

/** better-sqlite3 13 needs Node-API 10, which came with Node 22.14. It crashes an older Node instead of throwing. */
exports.acceptsPrebuilt = Number(process.versions.napi) >= 10

/** From Zapline's root. A build of better-sqlite3 12 serves one major version of Node. */
exports.fallbackFile = `packaging/sqlite-fallback/build/${dependencies['better-sqlite3']}-${process.platform}-${process.arch}-${process.versions.modules}.node`
