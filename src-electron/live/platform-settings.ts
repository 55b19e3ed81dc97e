// These have to be set before any other part of matter.js loads.
import { setFlagsFromString } from 'node:v8'
import { config } from '@matter/nodejs/config'

// The command line, the environment, the signals and the exit status are Zapline's.
config.loadProcessArgv = false
config.loadProcessEnv = false
config.loadConfigFile = false
config.trapProcessSignals = false
config.trapUnhandledErrors = false
config.setProcessExitCodeOnError = false

// The launcher tunes V8 for short runs, under which matter.js takes a third longer to load. This undoes that.
const v8 = parseInt(process.versions.v8)
if (v8 === 11) setFlagsFromString('--interrupt-budget=135168')
if (v8 >= 11 && v8 <= 14) setFlagsFromString('--semi-space-growth-factor=4')
