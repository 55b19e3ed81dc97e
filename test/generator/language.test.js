// The translator is checked against Handlebars' own back end.
import Handlebars from 'handlebars'
import { Report } from '#shared/diagnostics/report'
import { CachedScripts } from '#electron/generator/engine/cached-script'
import { compileTemplate } from '#electron/generator/engine/compile'
import { Runtime } from '#electron/generator/engine/runtime'
import { block, immediate, value } from '#electron/generator/helpers/define'
import { Cache } from '#electron/store/cache'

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
  lambda(given) {
    return `${this.which}:${typeof given}`
  },
}

const PARTIALS = {
  lines: 'first {{text}}\n\nthird\n',
  named: '({{name}}{{extra}}{{@index}})',
  outer: 'a\n  {{> lines}}\nb',
  frame: '[{{> @partial-block}}]',
  slot: '<{{> filling}}>',
  blank: '',
  tested: '{{#if @partial-block}}has {{> @partial-block}}{{else}}none{{/if}}',
  nested: '<{{#> frame}}({{> @partial-block}}){{/frame}}>',
  fallback: '{{#> @partial-block}}default{{/@partial-block}}',
  looped: '{{#each rows}}{{> @partial-block}}{{> @partial-block extra=@index}}{{/each}}',
  valued:
    '{{@partial-block}}{{@partial-block map.b}}{{#with @partial-block}}<{{this}}>{{/with}}{{#@partial-block}}y{{/@partial-block}}',
  optional: '{{#> filling}}no filling{{/filling}}',
  keys: '{{#each this}}{{@key}}={{this}},{{/each}}',
}

const HELPERS = [
  value('join', '', ({ hash }, args) => args.map(String).join(hash.by ?? ',')),
  immediate(block('twice', '', (call) => call.block({ name: 'inner' }) + call.otherwise(call.scope))),
]

function ours(text) {
  const helpers = new Map(HELPERS.map((helper) => [helper.name, helper]))
  const partials = new Map(Object.entries(PARTIALS).map(([name, it]) => [name, { file: name, text: it }]))
  const compile = (source) => compileTemplate(source, helpers, true, new CachedScripts(new Cache()))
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
  '{{#> tested}}X{{/tested}}|{{> tested}}|{{#> tested}}{{/tested}}|{{#> tested}}{{text}}{{/tested}}',
  '{{#*inline "q"}}[{{> @partial-block}}]{{/inline}}{{#> q}}B{{#> q}}C{{/q}}{{/q}}',
  '{{#> nested}}x{{#> nested}}y{{/nested}}{{/nested}}{{> fallback}}{{#> fallback}}own{{/fallback}}',
  '{{#> looped}}{{name}}{{extra}}{{../which}}:{{@index}}:{{@../index}}:{{@root.which}};{{/looped}}',
  '{{#> valued}}x{{name}}{{deep}}{{/valued}}',
  '{{#> frame}}{{#*inline "frame"}}inner{{/inline}}x{{/frame}}',
  '{{#> slot}}{{#*inline "filling"}}<{{> named}}>{{/inline}}{{#*inline "named"}}sibling{{/inline}}{{/slot}}',
  '{{#*inline "a"}}{{> b}}{{/inline}}{{#if yes}}{{#*inline "b"}}B{{/inline}}{{> a}}{{/if}}',
  '{{#*inline "q"}}{{> optional}}{{/inline}}{{#> q}}{{#*inline "filling"}}f{{/inline}}{{/q}}',
  '{{#each rows}}{{#> slot}}{{#*inline "filling"}}{{name}}{{../which}}{{/inline}}{{/slot}}{{/each}}',
  '{{#*inline}}a{{/inline}}{{*inline "b"}}{{#*inline 5}}five{{/inline}}{{> 5}}{{#if no}}{{#if yes}}{{* odd}}{{/if}}{{/if}}',
  '{{lost a=1}}{{#lost a=1}}a{{else}}b{{/lost}}{{#if (lost)}}c{{else}}d{{/if}}{{#lost_one}}e{{else}}f{{/lost_one}}',
  '{{#if twice}}a{{else}}b{{/if}}{{#each twice}}c{{else}}d{{/each}}{{#each list as |it|}}{{it 1}}{{/each}}',
  '{{> keys nothing a=1 b=2}}{{join 1 2 by="-" by="+"}}|{{lookup zero "a"}}|{{lookup no "a"}}',
  '{{text.trim}}{{list.pop}}{{#if list.map}}a{{/if}}{{list}}{{#each list}}{{""}}{{/each}}',
  '{{lambda}} {{this.lambda}} {{lambda 1}} {{#with lambda}}{{this}}{{/with}} {{#lambda}}{{this}}{{/lambda}}',
  '{{#each rows}}{{#each tags}}{{#with this}}{{../../which}}{{/with}}{{/each}}{{#each tags}}u1{{/each}}{{/each}}',
  '{{#if no}}{{missing_helper 1}}{{> missing}}{{/if}}unreached',
])('%j renders as in Handlebars', (text) => {
  expect(ours(text)).toBe(theirs(text))
})
