// Compiles the declarations in the reports, which are texts rather than files.
import { resolve } from 'node:path';
import ts from 'typescript';

const options = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  types: [],
};

/** The reports leave out `declare`, which changes no type. */
const MISSING_DECLARE = 1046;

const libraries = new Map();

/** Gives a checker, and a module for each text. A text with an error is refused, since its types would be `any`. */
export function compile(texts) {
  const sources = new Map(
    texts.map((text, index) => {
      const path = resolve(`api/${index}.d.mts`).replaceAll('\\', '/');
      const format = { languageVersion: ts.ScriptTarget.Latest, impliedNodeFormat: ts.ModuleKind.ESNext };
      return [path, ts.createSourceFile(path, `${text}\nexport {};`, format)];
    }),
  );
  const host = ts.createCompilerHost(options);
  const getSourceFile = (path, format) => {
    if (sources.has(path)) return sources.get(path);
    if (!libraries.has(path)) libraries.set(path, host.getSourceFile(path, format));
    return libraries.get(path);
  };
  const program = ts.createProgram([...sources.keys()], options, { ...host, getSourceFile });
  const files = [...sources.values()];
  const errors = files
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .filter(({ code }) => code !== MISSING_DECLARE);
  if (errors.length > 0) throw new Error(`A report does not compile.\n${ts.formatDiagnostics(errors, host)}`);
  const checker = program.getTypeChecker();
  return {
    checker,
    modules: files.map((file) => checker.getSymbolAtLocation(file)),
    isFromLibrary: (symbol) =>
      symbol?.declarations?.every((node) => !files.includes(node.getSourceFile())) ?? false,
  };
}
