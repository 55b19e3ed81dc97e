import * as v from 'valibot'
import { clusterRow, clusterView } from '../cluster-views'
import { route, session, whole } from '../route'
import { deviceTypeChoice, preview, searchHit } from '../session-views'
import { list, path, side, text } from '../shapes'

export const BROWSING_CONTRACT = {
  deviceTypes: route(
    'The device types for a new endpoint, or for one that exists',
    { ...session, endpoint: v.optional(whole) },
    list(deviceTypeChoice),
  ),
  clusters: route(
    'Every cluster, as it stands on an endpoint',
    { ...session, endpoint: whole },
    list(clusterRow),
  ),
  cluster: route(
    'The features and elements of a cluster',
    { ...session, endpoint: whole, cluster: text, side },
    clusterView,
  ),
  search: route(
    'Endpoints, clusters and elements by name. Clusters that are off, and their elements, are looked for on `endpoint`',
    { ...session, text, endpoint: v.optional(whole) },
    list(searchHit),
  ),
  preview: route(
    'One generated file, with the unsaved work',
    { ...session, templates: path, file: v.optional(text) },
    preview,
  ),
}
