#!/usr/bin/env node
import { runCommand } from './command'

const { argv, stdin, stdout, stderr } = process

// A reader such as `head` may close the pipe once it has enough.
stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

runCommand(argv.slice(2), { stdin, stdout, stderr, folder: process.cwd() }).then((code) => {
  process.exitCode = code
})
