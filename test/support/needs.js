/**
 * `describe`, for tests that need something from outside the project. Each of `lacks` is false, or says what to do
 * about a thing that is missing. The skip reporter finds that in the title.
 */
export function describeUnless(...lacks) {
  const remedy = lacks.find(Boolean)
  return remedy ? (title, body) => describe.skip(`${title} [skipped: ${remedy}]`, body) : describe
}
