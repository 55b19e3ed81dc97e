// Writes the library's type declarations.
import path from 'node:path'
import ts from 'typescript'

export function buildDeclarations(root) {
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  const program = ts.createProgram([path.join(root, 'src-electron/library/index.ts')], {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: root,
    outDir: path.join(root, 'dist/types'),
  })
  // The aliases lead to the source, which the package does not have.
  const writeWithoutAliases = (file, text) => {
    const fromFile = (target) =>
      `./${path.relative(path.dirname(file), path.join(root, 'dist/types', target))}`.replaceAll('\\', '/')
    ts.sys.writeFile(
      file,
      text.replace(/(?<=['"])#((?:shared|electron)\/[^'"]+)/g, (_, alias) => fromFile(`src-${alias}`)),
    )
  }
  const isPublic = ({ fileName }) => /\/src-shared\/|\/library\/(index|api)\.ts$/.test(fileName)
  for (const file of program.getSourceFiles().filter(isPublic)) {
    const [problem] = program.emit(file, writeWithoutAliases).diagnostics
    if (problem)
      throw new Error(`${file.fileName}: ${ts.flattenDiagnosticMessageText(problem.messageText, '\n')}`)
  }
}
