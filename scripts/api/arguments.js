// Finds the arguments that each command reads, by following its `args` through the source.
import ts from 'typescript';
import { describeArgument } from './argument-types.js';
import {
  allNodes,
  argumentFor,
  callees,
  callsOf,
  checker,
  isOurs,
  nodesIn,
  parameterIndex,
  textsOf,
  untraceable,
} from './source.js';

const isArgs = (node) => node !== undefined && ts.isIdentifier(node) && node.text === 'args';
const takesArgs = (node) => ts.isFunctionLike(node) && parameterIndex(node, 'args') >= 0;

/** The functions of ours that an expression stands for. */
const functionsOf = (node) =>
  checker
    .getNonNullableType(checker.getTypeAtLocation(node))
    .getCallSignatures()
    .map(({ declaration }) => declaration)
    .filter(isOurs);

/** The types that an object literal or a class is written to satisfy. */
const contractsOf = (owner) =>
  ts.isObjectLiteralExpression(owner)
    ? [checker.getContextualType(owner) ?? []].flat().map((type) => checker.getNonNullableType(type))
    : (owner.heritageClauses ?? []).flatMap(({ types }) =>
        types.map((type) => checker.getTypeAtLocation(type)),
      );

/** Every member in the source that is written for this member of an interface. */
const implementationsOf = (member) =>
  allNodes.filter(
    (node) =>
      (ts.isObjectLiteralElement(node) || ts.isClassElement(node)) &&
      node.name?.text === member.name.text &&
      contractsOf(node.parent).some((type) =>
        type.getProperty(member.name.text)?.declarations?.includes(member),
      ),
  );

/** The code to which a call hands `args` through an interface, such as a function that the page supplies. */
function receiversOf(call) {
  const callee = callees.get(call);
  if (!callee || callee.body || !call.arguments?.some(isArgs)) return [];
  const declared = checker.getSymbolAtLocation(call.expression)?.declarations ?? [];
  const member = [...declared, callee, callee.parent].find(
    (node) => ts.isMethodSignature(node) || ts.isPropertySignature(node),
  );
  // A call of some other command's `run` says nothing about this command.
  if (!member || member.parent.name?.text.endsWith('Command')) return [];
  const found = implementationsOf(member);
  if (found.length === 0) throw untraceable(call, `Nothing is declared to implement “${member.name.text}”.`);
  return found;
}

/** Whether a node runs only in one branch of the code under `root`. */
function isInBranch(node, root) {
  if (node === root) return false;
  const { parent } = node;
  const { thenStatement, elseStatement, whenTrue, whenFalse } = parent;
  return [thenStatement, elseStatement, whenTrue, whenFalse].includes(node) || isInBranch(parent, root);
}

/** Whether it is `args` with changes, such as defaults filled in. */
function isMadeFromArgs(expression) {
  const source = checker.getSymbolAtLocation(expression)?.valueDeclaration?.initializer ?? expression;
  return nodesIn(source).some(isArgs);
}

/** The arguments that this one node reads. Those read without `readArguments` have no stated type. */
function readsAt(node, inBranch) {
  if (ts.isPropertyAccessExpression(node) && isArgs(node.expression)) return [{ name: node.name.text }];
  if (ts.isBindingElement(node) && isArgs(node.parent.parent.initializer))
    return [{ name: (node.propertyName ?? node.name).text }];
  const [given, types] = ['args', 'types'].map((name) => callees.has(node) && argumentFor(node, name));
  if (!given || !types || !isMadeFromArgs(given)) return [];
  return checker
    .getTypeAtLocation(types)
    .getProperties()
    .map((property) => describeArgument(property, types))
    .map((read) => ({ ...read, required: read.required && isArgs(given) && !inBranch }));
}

/** The trace follows parameters named `args`, so any other name would hide what is read. */
function checkParameterName(call) {
  const callee = callees.get(call);
  const parameter = callee?.parameters[call.arguments?.findIndex(isArgs)];
  const isTypeGuard = callee?.type && ts.isTypePredicateNode(callee.type);
  if (parameter && callee.body && !isArgs(parameter.name) && !isTypeGuard)
    throw untraceable(parameter, 'Name this parameter “args”, since it takes the arguments of a command.');
}

/** The arguments that are read under `root`, or in any function with an `args` that it names or calls. */
function readsUnder(root, visited, rootInBranch = false) {
  if (visited.has(root) && (rootInBranch || !visited.get(root))) return [];
  visited.set(root, rootInBranch);
  return nodesIn(root).flatMap((node) => {
    checkParameterName(node);
    const inBranch = rootInBranch || isInBranch(node, root);
    const next = ts.isMemberName(node) ? functionsOf(node).filter(takesArgs) : receiversOf(node);
    return [...readsAt(node, inBranch), ...next.flatMap((code) => readsUnder(code, visited, inBranch))];
  });
}

/** One line for each argument. An argument that is checked in several places must pass every check. */
function linesOf(reads) {
  return [...new Set(reads.map(({ name }) => name))].sort().map((name) => {
    const checks = reads.filter((read) => read.name === name && read.type);
    const types = [...new Set(checks.map(({ type }) => type))].sort();
    const type = types.length > 1 ? types.map((one) => `(${one})`).join(' & ') : (types[0] ?? 'unknown');
    const limits = [...new Set(checks.flatMap(({ limits }) => limits))].sort().join(', ');
    return `${name}${checks.some(({ required }) => required) ? '' : '?'}: ${type}${limits && ` // ${limits}`}`;
  });
}

/** The lines for the arguments of each command that these calls of `command` make, by its id. */
export function argumentsOf(definitions) {
  const reads = new Map();
  const reached = new Set();
  for (const definition of definitions) {
    for (const { text: id, calls } of textsOf(argumentFor(definition, 'id'))) {
      const visited = new Map();
      const found = [definition, ...calls].flatMap((root) => readsUnder(root, visited));
      reads.set(id, [...(reads.get(id) ?? []), ...found]);
      for (const code of visited.keys()) reached.add(code);
    }
  }
  const missed = callsOf('readArguments').find(
    (call) => isMadeFromArgs(call.arguments[0]) && !ts.findAncestor(call, (node) => reached.has(node)),
  );
  if (missed) throw untraceable(missed, 'No command could be traced to these arguments.');
  return new Map([...reads].map(([id, found]) => [id, linesOf(found)]));
}
