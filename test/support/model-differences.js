// Compares two data models on the IDs, types and nullability of what they declare.
import { looseName } from '#shared/util/suggest'
import { shapeOf } from '#shared/values/shape'

/** What goes over the air, whatever the type is called. */
function wireType(typed) {
  if (typed.isArray) return `list of ${wireType({ ...typed, isArray: false })}`
  const shape = shapeOf(typed)
  if (shape.kind === 'string') return shape.isText ? 'text' : 'bytes'
  if (shape.kind === 'opaque')
    return typed.type?.kind === 'atomic' ? typed.type.name : (typed.type?.kind ?? 'unknown')
  return `${shape.kind === 'integer' ? (shape.isSigned ? 'int' : 'uint') : shape.kind}${8 * shape.size}`
}

/** Each difference has a `kind`, the `path` of the element, and what `ours` and `theirs` say. */
export function modelDifferences(ourModel, theirModel) {
  const differences = []
  let compared = 0

  function pair(kind, path, ours, theirs, keyOf, compare) {
    const add = (difference, it, more) =>
      differences.push({ kind: `${kind} ${difference}`, path: path + it.name, ...more })
    const isLost = (it, among) => !among.some((other) => keyOf(other) === keyOf(it))
    const namesake = (it, among) =>
      among.find((other) => looseName(other.name) === looseName(it.name) && isLost(other, [it]))
    for (const it of ours) {
      const other = theirs.find((candidate) => keyOf(candidate) === keyOf(it))
      const moved = namesake(it, theirs)
      compared++
      if (moved && looseName(other?.name ?? '') !== looseName(it.name))
        add('id', it, { ours: keyOf(it), theirs: keyOf(moved) })
      else if (other) compare?.(it, other, path + it.name)
      else add('only ours', it)
    }
    for (const it of theirs) if (isLost(it, ours) && !namesake(it, ours)) add('only theirs', it)
  }

  function values(ours, theirs, path) {
    for (const [kind, read] of Object.entries({ type: wireType, nullability: (it) => it.isNullable })) {
      if (read(ours) !== read(theirs))
        differences.push({ kind, path, ours: read(ours), theirs: read(theirs) })
    }
    const isStruct = (it) => it.type?.kind === 'struct'
    if (!isStruct(ours) || !isStruct(theirs) || seen.has(ours.type)) return
    seen.add(ours.type)
    fields(ours.type, theirs.type, `${path.split('/')[0]}/${ours.type.name}`)
  }
  const seen = new Set()
  const fields = (ours, theirs, path) =>
    pair('field', `${path}/`, ours.fields, theirs.fields, (it) => it.id, values)
  const standard = (elements) => elements.filter(({ manufacturerCode }) => !manufacturerCode)
  const idOf = (it) => `${it.side ?? it.source ?? ''} ${it.code}`.trim()

  pair('cluster', '', ourModel.clusters, standard(theirModel.clusters), idOf, (ours, theirs, path) => {
    pair('attribute', `${path}/`, ours.attributes, standard(theirs.attributes), idOf, values)
    pair('command', `${path}/`, ours.commands, standard(theirs.commands), idOf, fields)
    pair('event', `${path}/`, ours.events, theirs.events, idOf, fields)
    pair('feature', `${path}/`, ours.features, theirs.features, (it) => it.bit)
  })
  // Zigbee profiles reuse IDs, and ours are all of one profile.
  const isComparable = ({ profileId }) =>
    ourModel.category === 'matter' || profileId === ourModel.deviceTypes[0].profileId
  const titled = ({ deviceTypes }) =>
    deviceTypes.filter(isComparable).map(({ title, code }) => ({ name: title, code }))
  pair('device type', '', titled(ourModel), titled(theirModel), idOf)
  return { compared, differences }
}
