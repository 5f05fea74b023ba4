// The report's sections for what the entries of package.json export.
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import ts from 'typescript';
import { checker, moduleOf, program } from './source.js';

const SCRATCH = resolve('.cache/api');

/** The names that an entry exports. A class is both a type and a value, unless only its type is exported. */
export function exportedNames(entry) {
  const module = moduleOf(entry);
  const isType = (symbol) => ts.skipAlias(symbol, checker).flags & ts.SymbolFlags.Type;
  const types = checker.getExportsOfModule(module).filter(isType);
  const values = checker.getTypeOfSymbol(module).getProperties();
  return [...types.map(({ name }) => `type ${name}`), ...values.map(({ name }) => `value ${name}`)].sort();
}

/** Hosts cannot subclass an element, so its protected members, and the types that they name, are not promised. */
const publicMembersOnly = (context) => (file) => {
  const isHidden = (node) =>
    ts.isClassElement(node) &&
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
      ['#private', 'styles'].includes(node.name?.text));
  const visit = (node) => (isHidden(node) ? undefined : ts.visitEachChild(node, visit, context));
  return visit(file);
};

function emitDeclarations() {
  rmSync(SCRATCH, { recursive: true, force: true });
  mkdirSync(SCRATCH, { recursive: true });
  const write = (path, text) => ts.sys.writeFile(path.replace(resolve('dist'), join(SCRATCH, 'dist')), text);
  const { diagnostics } = program.emit(undefined, write, undefined, true, {
    afterDeclarations: [publicMembersOnly],
  });
  if (diagnostics.length > 0) throw new Error('The source has no declarations. Run `npm run typecheck`.');
}

function configFor(file) {
  const silent = { default: { logLevel: 'none' } };
  return ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: file,
      compiler: { tsconfigFilePath: resolve('tsconfig.json') },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'entry',
        reportFolder: SCRATCH,
        reportTempFolder: join(SCRATCH, 'draft'),
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

/** For each entry, what it exports and every type that those lead to, without comments. */
export function declarationsOf(entries) {
  emitDeclarations();
  const files = entries.map(({ types }) => join(SCRATCH, types));
  const compilerState = CompilerState.create(configFor(files[0]), { additionalEntryPoints: files });
  const messageCallback = (message) => (message.handled = message.logLevel !== 'error');
  return files.map((file) => {
    if (!Extractor.invoke(configFor(file), { localBuild: true, compilerState, messageCallback }).succeeded)
      throw new Error(`The types of ${file} could not be read.`);
    const [, body] = readFileSync(join(SCRATCH, 'entry.api.md'), 'utf8').split(/^```(?:ts)?$/m);
    return body.split('\n').filter((line) => !/^\s*(\/\/.*)?$/.test(line));
  });
}
