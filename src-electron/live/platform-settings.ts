// These have to be set before any other part of matter.js loads.
import { config } from '@matter/nodejs/config'

// The command line, the environment, the signals and the exit status are Zapline's.
config.loadProcessArgv = false
config.loadProcessEnv = false
config.loadConfigFile = false
config.trapProcessSignals = false
config.trapUnhandledErrors = false
config.setProcessExitCodeOnError = false
