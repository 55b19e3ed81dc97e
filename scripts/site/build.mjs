// Builds the manual as HTML in out/site, and fails if a link or an anchor leads nowhere.
import fs from 'node:fs'
import path from 'node:path'
import { Marked } from 'marked'
import { getHeadingList, gfmHeadingId } from 'marked-gfm-heading-id'
import { globSync } from 'tinyglobby'

const root = path.join(import.meta.dirname, '../..')
const site = path.join(root, 'out/site')
const { dirname, join, relative } = path.posix

const isExternal = (href) => /^[a-z]+:/.test(href)
const published = (href) => href.replace(/README\.md/, 'index.md').replace(/\.md(?=#|$)/, '.html')

function render(file) {
  const links = []
  const walkTokens = (token) => {
    if (!['link', 'image'].includes(token.type) || isExternal(token.href)) return
    const [target, anchor] = token.href.split('#')
    links.push({ written: token.href, target: target ? join(dirname(file), target) : file, anchor })
    token.href = published(token.href)
  }
  const body = new Marked(gfmHeadingId(), { walkTokens }).parse(
    fs.readFileSync(path.join(root, file), 'utf8'),
  )
  const headings = getHeadingList()
  return { body, links, title: headings[0].text, anchors: headings.map(({ id }) => id) }
}

const pages = new Map(globSync(['*.md', 'docs/**/*.md'], { cwd: root }).map((file) => [file, render(file)]))
// The README gives the order of the pages, so one that it lacks cannot be found.
const listed = pages.get('README.md').links.map(({ target }) => target)
const order = [
  'README.md',
  ...listed.filter((file, at) => pages.has(file) && at === listed.lastIndexOf(file)),
]

function html(file, { title, body }) {
  const to = (target) => published(relative(dirname(file), target))
  const entry = (target) =>
    `<a href="${to(target)}"${target === file ? ' aria-current="page"' : ''}>${pages.get(target).title}</a>`
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${title}</title><link rel="stylesheet" href="${to('site.css')}">
<nav>${order.map(entry).join('')}</nav><main>${body}</main></html>`
}

function fail(file, problem) {
  console.error(`${file}: ${problem}`)
  process.exitCode = 1
}

fs.rmSync(site, { recursive: true, force: true })
fs.cpSync(path.join(import.meta.dirname, 'site.css'), path.join(site, 'site.css'))
for (const [file, page] of pages) {
  fs.mkdirSync(path.join(site, dirname(file)), { recursive: true })
  fs.writeFileSync(path.join(site, published(file)), html(file, page))
  if (!order.includes(file)) fail(file, 'the README does not list this page')
  for (const { written, target, anchor } of page.links) {
    if (!fs.existsSync(path.join(root, target)) || (anchor && !pages.get(target)?.anchors.includes(anchor)))
      fail(file, `${written} leads nowhere`)
    else if (!pages.has(target))
      fs.cpSync(path.join(root, target), path.join(site, target), { recursive: true })
  }
}
console.log(`${pages.size} pages, from ${path.relative('.', path.join(site, 'index.html'))}`)
