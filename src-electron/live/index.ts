// The entry of dist/live.js.
import './platform'

export { runDevice } from './device/device'
