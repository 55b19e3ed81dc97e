// The one file of this folder that other bundles import values from.
import type { Report } from '#shared/diagnostics/report'
import { loadWithMatterJs } from '../live/load'
import type * as Controller from './index'

export const loadController = (report: Report) =>
  loadWithMatterJs('controller', report) as typeof Controller | undefined
