// Ends a run of Jest with the tests that `describeUnless` skipped, so that a pass is not taken for a full one.
const path = require('node:path')

const REMEDY = / \[skipped: (.*)\]$/

module.exports = class SkipReporter {
  onRunComplete(_, { testResults }) {
    const filesByRemedy = new Map()
    for (const { testFilePath, testResults: tests } of testResults) {
      for (const title of tests.flatMap(({ ancestorTitles }) => ancestorTitles)) {
        const remedy = REMEDY.exec(title)?.[1]
        if (!remedy) continue
        if (!filesByRemedy.has(remedy)) filesByRemedy.set(remedy, new Set())
        filesByRemedy.get(remedy).add(path.relative('.', testFilePath))
      }
    }
    for (const [remedy, files] of filesByRemedy) {
      const list = [...files].sort().map((file) => `  ${file}\n`)
      process.stderr.write(`\nSKIPPED tests in these files. To run them, ${remedy}.\n${list.join('')}`)
    }
  }
}
