// Sets matter.js up for Zapline. A bundle's entry imports this before anything else.
import './platform-settings'
import { LogFormat, Logger, LogLevel } from '@matter/main'

const LEVELS: Readonly<Record<string, LogLevel | undefined>> = {
  debug: LogLevel.DEBUG,
  info: LogLevel.INFO,
  warn: LogLevel.WARN,
}

// matter.js would log to stdout, which is for results.
const level = LEVELS[process.env.ZAPLINE_MATTER_LOG ?? '']
Logger.format = LogFormat.PLAIN
Logger.level = level ?? LogLevel.FATAL
for (const destination of Object.values(Logger.destinations))
  destination.write = (text) => {
    if (level !== undefined) process.stderr.write(`${text}\n`)
  }
