// The entry of dist/live.js.
import './platform'

export { version } from '@matter/main'
