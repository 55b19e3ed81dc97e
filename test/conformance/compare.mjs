/**
 * What is wrong with the digests of a case's files. Zapline has to write exactly its expected differences.
 * Another program may write either ZAP's bytes or those.
 */
export function problemsOf({ actual, recorded, expectedDifferences, isZapline }) {
  const problemOf = (name) => {
    if (!Object.hasOwn(actual, name)) return `missing ${name}`
    if (!Object.hasOwn(recorded, name)) return `unexpected ${name}`
    const [digest, listed] = [actual[name], expectedDifferences[name]]
    if (recorded[name] === null || digest === listed) return []
    if (digest !== recorded[name]) return `differs ${name} (${digest})`
    return listed && isZapline ? `no longer differs ${name} (take it out of expected-differences.yaml)` : []
  }
  return [...new Set([...Object.keys(recorded), ...Object.keys(actual)])].flatMap(problemOf)
}
