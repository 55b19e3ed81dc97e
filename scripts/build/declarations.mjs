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
  const isPublic = ({ fileName }) => /\/src-shared\/|\/library\/(index|api)\.ts$/.test(fileName)
  for (const file of program.getSourceFiles().filter(isPublic)) {
    const [problem] = program.emit(file).diagnostics
    if (problem)
      throw new Error(`${file.fileName}: ${ts.flattenDiagnosticMessageText(problem.messageText, '\n')}`)
  }
}
