// The manual, from the same Markdown as the repository shows. It is part of the interface, so it needs no network.
import { Marked } from 'marked'
import { gfmHeadingId } from 'marked-gfm-heading-id'

const SOURCES = import.meta.glob<string>(['../../*.md', '../../docs/**/*.md'], {
  query: '?raw',
  import: 'default',
})

export const CONTENTS = 'README.md'

/** A page's path from the root of the repository, and an anchor in it. */
export function follow(link: string, from: string): [page: string, anchor: string] {
  const { pathname, hash } = new URL(link, `file:///${from}`)
  return [pathname.slice(1), decodeURIComponent(hash.slice(1))]
}

export async function pageHtml(page: string): Promise<string> {
  const isInManual = (href: string) => !/^[a-z]+:/.test(href) && `../../${follow(href, page)[0]}` in SOURCES
  const marked = new Marked(gfmHeadingId({ prefix: 'manual-' }), {
    renderer: {
      image: () => '',
      // The desktop application and VS Code cannot follow a link out of the manual.
      link({ href, tokens }) {
        return isInManual(href) ? false : this.parser.parseInline(tokens)
      },
    },
  })
  const html = await marked.parse((await SOURCES[`../../${page}`]?.()) ?? '')
  // What scrolls sideways has to be in reach of the keyboard.
  return html.replace(/<(pre|table)>/g, '<$1 tabindex="0">')
}
