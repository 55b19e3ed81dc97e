import path from 'node:path'
import { findCheckout, howToGet } from '../../scripts/checkouts/locate'
import { describeUnless } from './needs'

export const lackOfCheckout = (name) => !findCheckout(name) && howToGet(name)

/** For tests that need the Matter SDK's headers, templates or scripts. */
export const withMatterSdk = describeUnless(lackOfCheckout('MATTER_SDK'))

export const inMatterSdk = (name) => path.join(findCheckout('MATTER_SDK'), name)
