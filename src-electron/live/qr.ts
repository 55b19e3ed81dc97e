// Draws an onboarding payload as a QR code. This needs no matter.js.
import { libraries } from '../libraries'

/** The light border that scanners need, in modules. */
const QUIET_ZONE = 4
const ALPHANUMERIC = /^[\dA-Z $%*+\-./:]*$/

/** Rows of modules, true where dark, with the quiet zone. Matter asks for the alphanumeric mode and level M. */
export function qrModules(payload: string): boolean[][] {
  const code = libraries.qrCode()(0, 'M')
  code.addData(payload, ALPHANUMERIC.test(payload) ? 'Alphanumeric' : 'Byte')
  code.make()
  const count = code.getModuleCount()
  const places = Array.from({ length: count + 2 * QUIET_ZONE }, (_, index) => index - QUIET_ZONE)
  const isInside = (place: number) => place >= 0 && place < count
  return places.map((y) => places.map((x) => isInside(x) && isInside(y) && code.isDark(y, x)))
}

/**
 * Two rows of modules to a line. The light ones are drawn, which suits a dark terminal. `isColored` makes that white on
 * black whatever the terminal's theme is.
 */
export function qrText(payload: string, isColored = false): string {
  const rows = qrModules(payload)
  const lines = []
  for (let y = 0; y < rows.length; y += 2) {
    const [upper = [], lower = []] = rows.slice(y, y + 2)
    const line = upper
      .map((isDark, x) => '█▄▀ '.charAt(Number(isDark) + 2 * Number(lower[x] ?? true)))
      .join('')
    lines.push(isColored ? `\x1b[97;40m${line}\x1b[0m` : line)
  }
  return lines.join('\n')
}

/** The dark modules as an SVG path, in a square of `size` units. */
export function qrPath(payload: string): { size: number; path: string } {
  const rows = qrModules(payload)
  const squares = rows.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : [])))
  return { size: rows.length, path: squares.join('') }
}

export function qrSvg(payload: string): string {
  const { size, path } = qrPath(payload)
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size} ${size}" shape-rendering="crispEdges">`,
    `<rect width="${size}" height="${size}" fill="#fff"/>`,
    `<path d="${path}"/>`,
    '</svg>\n',
  ].join('')
}
