// The translator is checked against Handlebars' own back end.
import Handlebars from 'handlebars'
import { Report } from '../../src-shared/diagnostics/report'
import { compileTemplate } from '../../src-electron/generator/engine/compile'
import { Runtime } from '../../src-electron/generator/engine/runtime'
import { block, immediate, value } from '../../src-electron/generator/helpers/define'
import { Cache } from '../../src-electron/store/cache'

const DATA = {
  text: '<a & "b">',
  zero: 0,
  no: false,
  yes: true,
  nothing: null,
  empty: [],
  list: ['x', 'y', 'z'],
  rows: [
    { name: 'one', tags: [1, 2] },
    { name: 'two', tags: [] },
  ],
  map: { a: 1, b: { deep: 'down' } },
  'odd key': 'odd',
  which: 'lines',
}

const PARTIALS = {
  lines: 'first {{text}}\n\nthird\n',
  named: '({{name}}{{extra}}{{@index}})',
  outer: 'a\n  {{> lines}}\nb',
  frame: '[{{> @partial-block}}]',
  slot: '<{{> filling}}>',
  blank: '',
}

const HELPERS = [
  value('join', '', ({ hash }, args) => args.map(String).join(hash.by ?? ',')),
  immediate(block('twice', '', (call) => call.block({ name: 'inner' }) + call.otherwise(call.scope))),
]

function ours(text) {
  const helpers = new Map(HELPERS.map((helper) => [helper.name, helper]))
  const partials = new Map(Object.entries(PARTIALS).map(([name, it]) => [name, { file: name, text: it }]))
  const compile = (source) => compileTemplate(source, helpers, true, new Cache())
  const runtime = new Runtime({ templates: { helpers, partials }, report: new Report() }, helpers, compile)
  return compile({ file: 'main', text })(runtime, DATA, { root: DATA }, new Map())
}

function theirs(text) {
  const handlebars = Handlebars.create()
  handlebars.log = () => {}
  handlebars.registerPartial(PARTIALS)
  handlebars.registerHelper('join', (...args) =>
    args
      .slice(0, -1)
      .map(String)
      .join(args.at(-1).hash.by ?? ','),
  )
  handlebars.registerHelper('twice', function (options) {
    return options.fn({ name: 'inner' }) + options.inverse(this)
  })
  return handlebars.compile(text, { noEscape: true })(DATA, { allowProtoMethodsByDefault: false })
}

test.each([
  '{{text}} {{{text}}} {{zero}} {{no}} {{nothing}} {{lost}} {{lost.deeper}} {{list}} {{list.length}}',
  '{{map.b.deep}} {{map/b/deep}} {{list.[1]}} {{[odd key]}} {{"odd key"}} {{this.text}} {{./text}} {{@root.text}}',
  '{{constructor}}|{{map.__proto__}}|{{text.toString}}|{{lookup map "constructor"}}',
  '\\{{text}} \\\\{{text}} {{! comment }} {{!-- {{x}} --}} `${1}` "q" \\n \u2028',
  'a  {{~text~}}  b\n  {{#if yes}}\n  c\n  {{/if}}\nd',
  '{{#if zero}}a{{else if empty}}b{{else if list}}c{{else}}d{{/if}}{{#if zero includeZero=true}}e{{/if}}',
  '{{#unless no}}a{{else}}b{{/unless}}{{#unless map}}c{{/unless}}{{^if yes}}d{{else}}e{{/if}}',
  '{{#each list}}{{@index}}:{{@key}}:{{this}}:{{@first}}:{{@last}} {{/each}}{{#each empty}}a{{else}}{{text}}{{/each}}',
  '{{#each map}}{{@key}}={{deep}};{{/each}}{{#each nothing}}a{{/each}}',
  '{{#each rows}}{{#each tags}}{{../name}}:{{@../index}}:{{../../text}}{{#if this}}{{../name}}{{/if}}{{/each}}{{/each}}',
  '{{#each rows as |row i|}}{{#each row.tags as |join|}}{{i}}:{{row.name}}:{{join}}{{/each}}{{/each}}',
  '{{#with map.b as |it|}}{{deep}}{{it.deep}}{{../text}}{{/with}}{{#with nothing}}a{{else}}b{{/with}}{{#with zero}}c{{/with}}',
  '{{#yes}}{{text}}{{/yes}}{{#no}}a{{else}}b{{/no}}{{#rows}}{{name}}{{/rows}}{{#map.b}}{{deep}}{{/map.b}}{{^empty}}c{{/empty}}',
  '{{join 1 -2.5 "s" true null undefined text (join "a" "b" by=zero) by="|"}} {{join}} {{lookup list 2}}{{log "x"}}',
  '{{#twice}}{{name}}{{../text}}{{else}}{{text}}{{/twice}}{{#twice}}a{{/twice}}',
  'a\n  {{> lines}}\nb {{> lines}}\n\t{{> outer}}\n  {{> blank}}\nc',
  '{{#each rows}}{{> named extra=../zero}}{{/each}}{{> named rows.[0]}}{{> (lookup . "which")}}{{> "named"}}',
  '{{#> frame}}{{text}}{{#> frame}}in{{/frame}}{{/frame}}{{#> missing}}fallback {{text}}{{/missing}}',
  '{{> mine}}{{#*inline "mine"}}inline {{text}}{{/inline}}{{#> slot}}{{#*inline "filling"}}filled{{/inline}}{{/slot}}',
  '{{#if no}}{{missing_helper 1}}{{> missing}}{{/if}}unreached',
])('%j renders as in Handlebars', (text) => {
  expect(ours(text)).toBe(theirs(text))
})
