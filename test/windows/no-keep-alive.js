// Under Wine 8 a socket fails to connect if keep-alive is set on it first, which `fetch` does.
require('node:net').Socket.prototype.setKeepAlive = function () {
  return this
}
