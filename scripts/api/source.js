// The source as the compiler sees it, for the names that are public without being exports.
import { relative, resolve } from 'node:path';
import ts from 'typescript';

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
export const program = ts.createProgram(fileNames, options);
export const checker = program.getTypeChecker();

export function nodesIn(root) {
  const found = [];
  const visit = (node) => {
    found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

export const allNodes = fileNames.flatMap((name) => nodesIn(program.getSourceFile(name)));

export const isOurs = (node) => node !== undefined && !node.getSourceFile().isDeclarationFile;

/** An error that says where the source must change for the report to be complete. */
export function untraceable(node, advice) {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  return new Error(`${relative('.', file.fileName)}:${line + 1}: ${advice}`);
}

/** The source file of an entry of package.json, as a module. */
export const moduleOf = ({ types }) =>
  checker.getSymbolAtLocation(
    program.getSourceFile(resolve(types.replace('dist', 'src').replace('.d.ts', '.ts'))),
  );

/** Each call of a function of ours, with the declaration of that function. */
export const callees = new Map(
  allNodes
    .filter((node) => ts.isCallExpression(node) || ts.isNewExpression(node))
    .map((call) => [call, checker.getResolvedSignature(call)?.declaration])
    .filter(([, callee]) => isOurs(callee)),
);

export const callsOf = (...names) =>
  [...callees.keys()].filter(({ expression }) => names.includes(expression.getText()));

export const parameterIndex = (callee, name) =>
  callee.parameters.findIndex((parameter) => parameter.name.getText() === name);

/** What a call passes for the parameter of this name. */
export const argumentFor = (call, name) => call.arguments?.[parameterIndex(callees.get(call), name)];

export const alternativesOf = (type) => (type.isUnion() ? type.types : [type]);

/** The names of the members that an expression's value can have. */
export const membersOf = (expression) =>
  alternativesOf(checker.getTypeAtLocation(expression)).flatMap((type) =>
    type.getProperties().map(({ name }) => name),
  );

/**
 * Every text that an expression can have, each with the calls that handed it down. One that it cannot trace is
 * an error, so that no name stays out of the report.
 */
export function textsOf(expression) {
  if (ts.isTemplateExpression(expression)) {
    return expression.templateSpans.reduce(
      (starts, span) =>
        starts.flatMap((start) =>
          textsOf(span.expression).map(({ text, calls }) => ({
            text: start.text + text + span.literal.text,
            calls: [...start.calls, ...calls],
          })),
        ),
      [{ text: expression.head.text, calls: [] }],
    );
  }
  const source = checker.getSymbolAtLocation(expression)?.valueDeclaration;
  if (isPassedOn(expression, source)) return [];
  const handed = source && ts.isParameter(source) ? handedTo(source) : undefined;
  if (handed) return handed;
  const types = alternativesOf(checker.getTypeAtLocation(expression));
  if (types.every((type) => type.isStringLiteral()))
    return types.map(({ value }) => ({ text: value, calls: [] }));
  throw untraceable(expression, `Give “${expression.getText()}” a type that lists its values.`);
}

/** Whether it is the code of another problem, which is listed where that one is made. */
const isPassedOn = (expression, source) =>
  ts.isPropertyAccessExpression(expression)
    ? expression.name.text === 'code'
    : expression.getText() === 'code' && ts.isObjectBindingPattern(source.parent);

/** What callers pass. A call within the function itself, such as a retry, passes on what it was given. */
function handedTo({ parent: callee, name }) {
  const isWithin = (call) => ts.findAncestor(call, (node) => node === callee);
  const calls = [...callees.keys()].filter((call) => callees.get(call) === callee && !isWithin(call));
  if (calls.length === 0) return undefined;
  return calls.flatMap((call) =>
    textsOf(argumentFor(call, name.getText())).map(({ text, calls }) => ({ text, calls: [call, ...calls] })),
  );
}
