export const cell = (text) => String(text).replace(/\|/g, '\\|').replace(/\n/g, ' ')
export const code = (text) => `\`${text}\``

export function table(heads, rows) {
  return [heads, heads.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n')
}

export const page = (title, ...parts) =>
  [`# ${title}`, '<!-- Made from the code by "npm run references". -->', ...parts.flat()].join('\n\n')

/** For text that was not written as Markdown. */
export const plain = (text) => text.replace(/[\\`*_<[]/g, '\\$&')
