// Loaded before a sample, so that its `listen(3000)` takes a free local port and lets it exit.
import { Server } from 'node:net'

const { listen } = Server.prototype

Server.prototype.listen = function (...args) {
  const callbacks = args.filter((argument) => typeof argument === 'function')
  this.once('listening', () => setTimeout(() => this.unref(), 100))
  return listen.call(this, 0, '127.0.0.1', ...callbacks)
}
