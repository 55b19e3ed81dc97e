import { helperReference } from './helpers.mjs'

export const PAGES = { helpers: helperReference }
