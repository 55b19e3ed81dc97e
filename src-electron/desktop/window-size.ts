import path from 'node:path'
import { app, screen, type BrowserWindow } from 'electron'
import * as v from 'valibot'
import { Report } from '#shared/diagnostics/report'
import { writeAtomically } from '../files/atomic-write'
import { conform, parseJson } from '../files/json'
import { readSource } from '../files/source'

const sizeSchema = v.object({ width: v.number(), height: v.number(), isMaximized: v.boolean() })
const USUAL = { width: 1280, height: 840, isMaximized: false }

const sizeFile = () => path.join(app.getPath('userData'), 'window-size.json')

/** A size that was lost or damaged is not worth a message. It never exceeds today's screen. */
export function rememberedSize(): v.InferOutput<typeof sizeSchema> {
  const report = new Report()
  const source = readSource(sizeFile(), report)
  const json = source && parseJson(source, report)
  const size = (json && conform(json, sizeSchema, report))?.value ?? USUAL
  const { width, height } = screen.getPrimaryDisplay().workAreaSize
  return { ...size, width: Math.min(size.width, width), height: Math.min(size.height, height) }
}

export function rememberSize(window: BrowserWindow): void {
  const { width, height } = window.getNormalBounds()
  const content = JSON.stringify({ width, height, isMaximized: window.isMaximized() })
  writeAtomically([{ file: sizeFile(), content }], new Report())
}
