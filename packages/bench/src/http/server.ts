// The process of one server. Its route replies with the query and the body that it was given.
import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { cpuTime } from '../effort'
import { answer, type Side } from '../processes'

const [framework, side] = process.argv.slice(2) as [string, Side]
const servers: Record<Side, () => Server | Promise<Server>> = require(`./servers/${framework}`)

answer({
  port: async () => {
    const server = (await servers[side]()).listen(0, '127.0.0.1')
    await once(server, 'listening')
    return (server.address() as AddressInfo).port
  },
  cpuTime,
})
