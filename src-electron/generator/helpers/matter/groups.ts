import type { Helper, HelperGroup } from '../define'
import { matterAccessHelpers } from './access'
import { configListHelpers } from './config-data'
import { matterTableHelpers } from './endpoint-tables'
import { matterNameHelpers } from './names'
import { joiningHelpers, listTypeHelpers, stringTypeHelpers, basicTypeHelpers } from './text'

const group = (title: string, files: string[], ...lists: (readonly Helper[])[]): HelperGroup => ({
  title,
  files,
  category: 'matter',
  helpers: lists.flat(),
})

export const matterGroups = [
  group('Matter: clusters', ['templates/chip/helper.js', 'matter-chip-helper'], matterAccessHelpers),
  group(
    'Matter: applications',
    ['templates/app/helper.js', 'matter-app-helper'],
    matterNameHelpers,
    configListHelpers,
    matterTableHelpers,
  ),
  group('Matter: text', ['partials/helper.js', 'matter-partials-helper'], joiningHelpers),
  group('Matter: lists', ['common/ListHelper.js', 'matter-list-helper'], listTypeHelpers),
  group('Matter: basic types', ['common/ChipTypesHelper.js', 'matter-chip-types-helper'], basicTypeHelpers),
  group('Matter: strings', ['common/StringHelper.js', 'matter-string-helper'], stringTypeHelpers),
]
