// Requires one package in a fresh process, and prints how many milliseconds that took.
import { now } from '../effort'

// Every app has loaded these before it gets to either contender.
require('node:http')
require('node:fs/promises')

const started = now()
require(process.argv[2] as string)
console.log(now() - started)
