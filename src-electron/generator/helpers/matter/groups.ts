import type { Helper, HelperGroup } from '../define'
import { matterAccessHelpers } from './access'
import { configListHelpers } from './config-data'
import { accessorHelpers, cppTypeHelpers, limitHelpers } from './cpp-types'
import { availabilityHelpers } from './darwin/availability'
import { logicHelpers } from './darwin/logic'
import { objectiveCHelpers } from './darwin/names'
import {
  argumentHelpers,
  depthHelpers,
  matterElementHelpers,
  matterKindHelpers,
  toolHelpers,
} from './elements'
import { matterTableHelpers } from './endpoint-tables'
import { javaHelpers } from './java'
import { legacyHelpers } from './legacy/loops'
import { matterNameHelpers } from './names'
import { pythonHelpers, pythonObjectHelpers } from './python'
import { testSuiteHelpers } from './test-suites/loops'
import { simulatedHelpers } from './test-suites/simulated'
import {
  expressionHelpers,
  objectiveCExpressionHelpers,
  stepTypeHelpers,
  testValueHelpers,
} from './test-suites/values'
import { basicTypeHelpers, joiningHelpers, listTypeHelpers, stringTypeHelpers } from './text'

const group = (title: string, file: string, alias: string, ...lists: (readonly Helper[])[]): HelperGroup => ({
  title,
  files: [file, alias],
  category: 'matter',
  helpers: lists.flat(),
})

export const matterGroups = [
  group(
    'Matter: clusters',
    'templates/chip/helper.js',
    'matter-chip-helper',
    matterAccessHelpers,
    matterKindHelpers,
    legacyHelpers,
  ),
  group(
    'Matter: applications',
    'templates/app/helper.js',
    'matter-app-helper',
    matterNameHelpers,
    configListHelpers,
    matterTableHelpers,
    cppTypeHelpers,
    expressionHelpers,
    pythonObjectHelpers,
    matterElementHelpers,
    depthHelpers,
  ),
  group('Matter: text', 'partials/helper.js', 'matter-partials-helper', joiningHelpers),
  group('Matter: lists', 'common/ListHelper.js', 'matter-list-helper', listTypeHelpers),
  group('Matter: basic types', 'common/ChipTypesHelper.js', 'matter-chip-types-helper', basicTypeHelpers),
  group('Matter: strings', 'common/StringHelper.js', 'matter-string-helper', stringTypeHelpers),
  group('Matter: accessors', 'common/attributes/Accessors.js', 'matter-accessors', accessorHelpers),
  group(
    'Matter: tests',
    'common/ClusterTestGeneration.js',
    'matter-cluster-test-generation',
    testSuiteHelpers,
    testValueHelpers,
    simulatedHelpers,
  ),
  group(
    'Matter: chip-tool',
    'chip-tool/templates/helper.js',
    'matter-chip-tool-helper',
    limitHelpers,
    toolHelpers,
  ),
  group(
    "Matter: chip-tool's tests",
    'chip-tool/templates/tests/helper.js',
    'matter-chip-tool-test-helper',
    stepTypeHelpers,
  ),
  group('Matter: Python', 'controller/python/templates/helper.js', 'matter-python-helper', pythonHelpers),
  group(
    'Matter: Java',
    'controller/java/templates/helper.js',
    'matter-java-helper',
    javaHelpers,
    depthHelpers,
  ),
  group(
    'Matter: Darwin',
    'darwin/Framework/CHIP/templates/helper.js',
    'darwin-chip-helper',
    objectiveCHelpers,
    objectiveCExpressionHelpers,
    availabilityHelpers,
    logicHelpers,
    argumentHelpers,
  ),
  group(
    "Matter: Darwin's tool",
    'darwin-framework-tool/templates/helper.js',
    'darwin-framework-tool-helper',
    argumentHelpers,
  ),
]
