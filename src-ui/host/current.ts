import type { RendererApi } from '../../src-shared/renderer-api'
import { browserHost } from './browser/host'

export function currentHost(): RendererApi {
  return browserHost()
}
