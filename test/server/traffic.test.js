const { EventEmitter } = require('node:events')
const { Traffic } = require('#electron/server/traffic')

function request(traffic, accept) {
  const response = new EventEmitter()
  traffic.note({ headers: { accept } }, response)
  return () => response.emit('close')
}

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

test('the server is quiet only when every request has ended', () => {
  const traffic = new Traffic()
  const [endFirst, endSecond] = [request(traffic), request(traffic, '*/*')]
  endFirst()
  expect(traffic.isQuiet).toBe(false)
  endSecond()
  expect(traffic.isQuiet).toBe(true)
})

test.each([
  ['its script has been sent', (traffic) => request(traffic, '*/*')()],
  ['the browser has had time to ask for more', () => jest.advanceTimersByTime(1000)],
])('after a page it is not quiet until %s', (_, follow) => {
  const traffic = new Traffic()
  request(traffic, 'text/html,*/*')()
  expect(traffic.isQuiet).toBe(false)
  follow(traffic)
  expect(traffic.isQuiet).toBe(true)
})
