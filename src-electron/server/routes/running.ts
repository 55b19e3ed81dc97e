// The routes that run a session as a Matter device.
import type { Handlers } from './handler'

export const runningRoutes = {
  runningDevice: ({ session, endpoint }, { services: { devices, sessions } }) =>
    devices.of(sessions.get(session)).view(endpoint),

  runDevice({ session, reset = false }, { services: { devices, sessions } }) {
    devices.of(sessions.get(session)).run(reset)
    return {}
  },

  async stopDevice({ session }, { services: { devices, sessions } }) {
    await devices.of(sessions.get(session)).stop()
    return {}
  },

  async askDevice({ session, value = '', ...asked }, { services: { devices, sessions } }) {
    await devices.of(sessions.get(session)).ask({ ...asked, value })
    return {}
  },
} satisfies Partial<Handlers>
