// Loaded before a server, so that it takes a free local port and sends that to the parent process.
import { Server } from 'node:net'

const { listen } = Server.prototype

Server.prototype.listen = function () {
  return listen.call(this, 0, '127.0.0.1', () => process.send(this.address().port))
}
