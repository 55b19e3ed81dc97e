// ZAP takes each of its options with any command, and SDKs' scripts rely on that. So none of these gets a warning.
import type { OptionSpec } from './options'

export type OptionSpelling = Pick<OptionSpec, 'type' | 'aliases' | 'isGreedy'>

/** No command has a use for these. */
export const IDLE_OPTIONS: Readonly<Record<string, OptionSpelling>> = {
  cleanupDelay: { type: 'text' },
  clearDb: { type: 'text' },
  debugNavBar: { type: 'switch', aliases: ['embed'] },
  disableDbCaching: { type: 'switch' },
  logToStdout: { type: 'switch' },
  noEmoji: { type: 'switch' },
  noServer: { type: 'switch' },
  noZapFileLog: { type: 'switch' },
  studioHttpPort: { type: 'text' },
  uiMode: { type: 'text', aliases: ['ui'] },
}

export const ZAP_OPTIONS: readonly string[] = [
  ...Object.keys(IDLE_OPTIONS),
  ...`allowCors appendGenerationSubdirectory directory generationLog generationTemplate genResultFile httpPort
    jenkins noLoadingFailure noop noUi output packageMatch postImportScript results reuseZapInstance
    saveFileFormat sdk showUrl skipPostGeneration stateDirectory tempState upgradeZapFile validateOutput
    watchdogTimer zapExtensionFile zapFile zclProperties`.split(/\s+/),
]
