// matter.js's codecs alone load in a third of the time that all of it takes. Their package is one that @matter/main
// depends on, so it is looked for from there.
import { createRequire } from 'node:module'
import type * as Types from '@matter/main/types'

const codecs = createRequire(require.resolve('@matter/main'))('@matter/types') as typeof Types

export const {
  CommissioningFlowType,
  ManualPairingCodeCodec,
  QrPairingCodeCodec,
  TlvAny,
  TlvLength,
  TlvType,
  VendorId,
} = codecs
