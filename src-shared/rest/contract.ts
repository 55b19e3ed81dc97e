// What each route takes and gives. It checks requests, types the server and the client, and makes the OpenAPI document.
import * as v from 'valibot'
import { PROTOCOLS } from '../configuration/protocols'
import { patchesSchema } from '../operations/operation'
import { BROWSING_CONTRACT } from './browsing/contract'
import { DESIGNING_CONTRACT } from './designing/contract'
import { picsExport } from './pics-views'
import { edited, nothing, route, session, whole } from './route'
import { REVIEWING_CONTRACT } from './reviewing/contract'
import type { RouteName } from './routes'
import { RUNNING_CONTRACT } from './running/contract'
import { deviceTypeChoice, problem, sessionSummary, sessionView, startView } from './session-views'
import { batch, change, diagnostic, flag, list, maybeText, number, path, side, text } from './shapes'

const settings = v.object({ theme: v.picklist(['system', 'light', 'dark']) })

/** Each is a path, or the name of a built-in package. */
const packages = { zcl: v.optional(list(path)), gen: v.optional(list(path)) }

export const CONTRACT = {
  describe: route('This API, as an OpenAPI document', {}, v.looseObject({ openapi: text })),
  status: route(
    'The version of the server, and its open files',
    {},
    v.object({
      version: text,
      featureLevel: number,
      hash: text,
      date: text,
      pid: number,
      sessions: list(sessionSummary),
    }),
  ),
  stop: route('Stop the server. Unsaved work is kept', {}, nothing),
  start: route('What the start page offers', {}, startView),
  forgetRecent: route('Take a file off the recent ones', { file: path }, nothing),
  listFolder: route(
    'The folders in a folder, and its files that end in one of the comma-separated suffixes',
    { path: v.optional(path), suffixes: v.optional(text) },
    v.object({
      path: text,
      separator: text,
      parent: maybeText,
      entries: list(v.object({ name: text, isFolder: flag })),
    }),
  ),
  packDeviceTypes: route('The device types of a data model', { zcl: path }, list(deviceTypeChoice)),
  settings: route("The user's settings", {}, settings),
  changeSettings: route('Change some of them', v.partial(settings).entries, settings),
  trust: route('Let a template package run', { path }, nothing),
  distrust: route('Stop letting it run', { path }, nothing),
  sessions: route('The sessions that this browser has opened', {}, list(sessionSummary)),
  open: route(
    'Open one of: a file, an example, or a new device. A file that is open already gives its session',
    {
      file: v.optional(path),
      /** With this, the caller owns the file: it sends each change of the text, and saves by itself. */
      text: v.optional(text),
      example: v.optional(text),
      deviceTypes: v.optional(list(text)),
      ...packages,
      packageMatch: v.optional(v.picklist(['ignore', 'fuzzy', 'strict'])),
    },
    sessionView,
  ),
  session: route('The endpoints, problems, packages and state of a session', session, sessionView),
  unvalidatedSession: route(
    'The same before validation, so that a first page need not wait. Its problems are only those of loading',
    session,
    sessionView,
  ),
  keepRecovered: route('Keep recovered work', { ...session, isRecovered: v.literal(false) }, sessionView),
  close: route(
    'Close a session. Unsaved work needs `discard`',
    { ...session, discard: v.optional(flag) },
    nothing,
  ),
  apply: route(
    'Apply operations as one step: all of them, or none',
    { ...session, operations: batch },
    edited,
  ),
  applyForPatches: route(
    'The same, answered with patches to the session, and to the cluster `show`, as they were at revision `since`',
    {
      ...session,
      operations: batch,
      since: whole,
      show: v.optional(v.strictObject({ endpoint: whole, cluster: text, side })),
    },
    // No patches are given if the session has changed in between.
    v.object({
      changes: list(change),
      patches: v.optional(patchesSchema),
      clusterPatches: v.optional(patchesSchema),
    }),
  ),
  fix: route('Apply the fixes that need no decision, as one step', session, edited),
  addPackage: route(
    'Name a data model, a template package or a custom XML file. What a data model dictates is taken over, unless `follow` is false',
    { ...session, path, follow: v.optional(flag) },
    edited,
  ),
  showProtocol: route(
    'In a multi-protocol file, whose endpoints the session shows and edits',
    { ...session, protocol: v.picklist(PROTOCOLS) },
    sessionView,
  ),
  moveInHistory: route(
    'Undo or redo, to the state after this many steps',
    { ...session, position: whole },
    sessionView,
  ),
  save: route(
    "Save, to `file` if it is given. Replacing someone else's content needs `overwrite`",
    { ...session, file: v.optional(path), overwrite: v.optional(flag) },
    sessionView,
  ),
  text: route('What saving would write', session, v.object({ text })),
  setText: route('Replace the text of a session that was opened with one', { ...session, text }, nothing),
  findings: route('The problems, at their lines in that text', session, list(problem)),
  revert: route('Drop the unsaved work and the history, and read the file again', session, sessionView),
  generate: route(
    'Generate into a folder, with the unsaved work',
    { ...session, templates: path, folder: path },
    v.object({
      folder: text,
      files: list(v.object({ name: text, state: v.picklist(['unchanged', 'changed', 'new']) })),
      diagnostics: list(diagnostic),
    }),
  ),
  exportPics: route(
    'Write PICS into a folder, with the unsaved work, and list what a person must still answer',
    { ...session, folder: path, templates: v.optional(path) },
    picsExport,
  ),
  ...DESIGNING_CONTRACT,
  ...BROWSING_CONTRACT,
  ...REVIEWING_CONTRACT,
  ...RUNNING_CONTRACT,
} satisfies Record<RouteName, unknown>

export type Input<Name extends RouteName> = v.InferOutput<(typeof CONTRACT)[Name]['input']>
export type Output<Name extends RouteName> = v.InferOutput<(typeof CONTRACT)[Name]['output']>
