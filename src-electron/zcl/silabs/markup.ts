// Finds the markup that reading passes over.
import type { Report } from '#shared/diagnostics/report'
import { closestName } from '#shared/util/suggest'
import type { XmlElement } from '#electron/files/xml'

const RULES =
  'mandatoryConform optionalConform otherwiseConform provisionalConform deprecateConform disallowConform describedConform'
const TERMS =
  'feature attribute command event condition literal revision notTerm andTerm orTerm xorTerm equalTerm notEqualTerm lessTerm lessOrEqualTerm greaterTerm greaterOrEqualTerm'
const VERSIONED = 'apiMaturity introducedIn removedIn'
const VALUE = 'name type array isNullable writable min max minLength length default optional'
const FIELD = `${VALUE} ${VERSIONED} id fieldId isFabricSensitive enum presentIf countArg`
const MEMBER = `code name manufacturerCode optional ${VERSIONED}`
const MEMBERS = 'attribute command event'
const TYPE = 'name description apiMaturity'
const CONSTANT = 'name fieldId apiMaturity introducedIn'

/**
 * The attributes and then the children of each element, by its name or by its parent's and its own. After a bar
 * come those that are for other tools, and mean nothing to a configuration or its code.
 */
const MARKUP: Readonly<Record<string, readonly [string, string?]>> = {
  '/': [
    '',
    'domain tag atomic enum bitmap struct cluster clusterExtension global deviceType accessControl defaultAccess | callback',
  ],
  '/ cluster': [
    `manufacturerCode singleton ${VERSIONED}`,
    `name code define domain description features globalAttribute tag ${MEMBERS} ${RULES} | client server generateCmdHandlers`,
  ],
  cluster: ['code'],
  clusterExtension: ['code', MEMBERS],
  global: ['', MEMBERS],
  attribute: [
    `${MEMBER} ${VALUE} side define entryType readable sceneRequired mustUseTimedWrite mustUseAtomicWrite reportable reportingPolicy reportMinInterval reportMaxInterval reportableChange reportableChangeLength`,
    `description access quality ${RULES}`,
  ],
  command: [
    `${MEMBER} source response disableDefaultResponse isFabricScoped mustUseTimedInvoke | cli cliFunctionName functionName group noDefaultImplementation restriction`,
    `description arg access quality ${RULES}`,
  ],
  event: [`${MEMBER} side priority isFabricSensitive`, `description field access ${RULES}`],
  arg: [`${FIELD} | arrayLength description`, `${RULES} | description`],
  'event field': [FIELD, `${RULES} | description`],
  'struct item': [FIELD, `${RULES} | description`],
  access: ['op role privilege modifier fabricSensitive'],
  quality: [
    'scene changeOmitted persistence largeMessage | nullable reportable quieterReporting sourceAttribution atomicWrite',
  ],
  features: ['', 'feature cluster'],
  feature: ['bit code name summary default apiMaturity', RULES],
  globalAttribute: ['side code value', 'featureBit'],
  featureBit: ['tag bit'],
  tag: ['name description'],
  enum: [`${TYPE} type`, `item cluster ${RULES} | description`],
  'enum item': [`${CONSTANT} value | summary description`, `${RULES} | description`],
  bitmap: [`${TYPE} type`, `field cluster ${RULES} | description`],
  'bitmap field': [`${CONSTANT} mask | summary description`, `${RULES} | description`],
  struct: [`${TYPE} isFabricScoped | length`, `item cluster ${RULES} | description`],
  atomic: ['', 'type'],
  type: ['id name size description baseType signed discrete composite string long char float | analog'],
  domain: ['name spec | dependsOn certifiable', 'older'],
  deviceType: [
    'id | name',
    'name domain typeName profileId deviceId revision class scope superset clusters endpointComposition | zigbeeType channels',
  ],
  clusters: ['| lockOthers', 'include'],
  include: [
    'cluster client server clientLocked serverLocked',
    'requireAttribute requireCommand requireEvent features',
  ],
  endpointComposition: ['', 'compositionType endpoint'],
  endpoint: ['conformance constraint', 'deviceType'],
  accessControl: ['', 'operation role privilege modifier'],
  defaultAccess: ['type', 'access'],
}

/** The specification's XML and its tables have other words for these. */
const SYNONYMS: Readonly<Record<string, string>> = {
  nullable: 'isNullable',
  maxLength: 'length',
  size: 'length',
  id: 'code',
  fabricScoped: 'isFabricScoped',
  fabricSensitive: 'isFabricSensitive',
  direction: 'source',
  writeable: 'writable',
  defaultValue: 'default',
  mfgCode: 'manufacturerCode',
  field: 'arg',
  arg: 'field',
  item: 'field',
}

const wordsOf = (list = '') => new Set(list.split(' ').filter((word) => word !== '|'))

const KNOWN = new Map(
  Object.entries(MARKUP).map(([key, [attributes, children]]) => [
    key,
    { attributes: wordsOf(attributes), children: wordsOf(children) },
  ]),
)
const [RULE_NAMES, TERM_NAMES] = [wordsOf(RULES), wordsOf(TERMS)]
const IN_RULES = new Set([...RULE_NAMES, ...TERM_NAMES])

function hintFor(
  name: string,
  known: ReadonlySet<string>,
  spell: (name: string) => string,
): string | undefined {
  const synonym = Object.hasOwn(SYNONYMS, name) ? SYNONYMS[name] : undefined
  const meant = synonym !== undefined && known.has(synonym) ? synonym : closestName(name, known)
  return meant === undefined ? undefined : `did you mean ${spell(meant)}?`
}

function reportChild(
  child: XmlElement,
  parent: XmlElement,
  known: ReadonlySet<string>,
  report: Report,
): void {
  const hint = KNOWN.get('/')?.children.has(child.name)
    ? 'it belongs directly in <configurator>'
    : hintFor(child.name, known, (it) => `<${it}>`)
  report.add('unread-markup', child.at, { markup: `<${child.name}> in <${parent.name}>` }, { hint })
}

function checkRule(rule: XmlElement, report: Report): void {
  for (const child of rule.children) {
    if (IN_RULES.has(child.name)) checkRule(child, report)
    else reportChild(child, rule, IN_RULES, report)
  }
}

function checkElement(
  element: XmlElement,
  key: string,
  parentKey: string,
  report: Report,
  children = element.children,
): void {
  const known = KNOWN.get(`${parentKey} ${key}`) ?? KNOWN.get(key)
  if (!known) return
  for (const name in element.attributes) {
    if (known.attributes.has(name) || /^(xmlns|xsi:|xml:)/.test(name)) continue
    const hint = hintFor(name, known.attributes, (it) => `"${it}"`)
    report.add(
      'unread-markup',
      element.at,
      { markup: `the attribute "${name}" of <${element.name}>` },
      { hint },
    )
  }
  for (const child of children) {
    if (!known.children.has(child.name)) reportChild(child, element, known.children, report)
    else if (RULE_NAMES.has(child.name)) checkRule(child, report)
    else checkElement(child, child.name, key, report)
  }
}

export function reportUnreadMarkup(root: XmlElement, children: readonly XmlElement[], report: Report): void {
  checkElement(root, '/', '', report, children)
}
