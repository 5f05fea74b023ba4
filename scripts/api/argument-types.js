// Describes one argument of a command, from the `ArgumentType` that checks it.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { alternativesOf, checker, isOurs, moduleOf, nodesIn, untraceable } from './source.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const publicTypes = new Set(
  checker.getExportsOfModule(moduleOf(exports['.'])).map((symbol) => ts.skipAlias(symbol, checker)),
);

const isDefined = (type) => !(type.flags & ts.TypeFlags.Undefined);

/** A type as TypeScript, with private types written out so that renaming one changes nothing. */
function written(type) {
  const symbol = type.aliasSymbol ?? type.symbol;
  if (publicTypes.has(symbol)) return symbol.name;
  if (type.isUnion()) {
    const cases = type.types.filter(isDefined).map(written).sort();
    return cases.join(' | ').replace('false | true', 'boolean');
  }
  if (checker.isArrayType(type)) return `ReadonlyArray<${written(checker.getTypeArguments(type)[0])}>`;
  if (checker.isTupleType(type))
    return `readonly [${checker.getTypeArguments(type).map(written).join(', ')}]`;
  if (type.getCallSignatures().length > 0) return 'Function';
  if (isOurs(type.symbol?.declarations?.[0])) {
    const members = type.getProperties().map((member) => {
      const mark = member.flags & ts.SymbolFlags.Optional ? '?' : '';
      return `${member.name}${mark}: ${written(checker.getTypeOfSymbol(member))}`;
    });
    return `{ ${members.sort().join('; ')} }`;
  }
  return checker.typeToString(type).replaceAll('"', "'");
}

/** The nodes of an expression, and of the constants that it names and `follows` allows. */
function nodesBehind(expression, follows, seen = new Set()) {
  return nodesIn(expression).flatMap((node) => {
    const symbol = ts.isShorthandPropertyAssignment(node)
      ? checker.getShorthandAssignmentValueSymbol(node)
      : ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const source = symbol && ts.skipAlias(symbol, checker).valueDeclaration;
    if (!source?.initializer || seen.has(source) || !follows(source)) return node;
    return [node, ...nodesBehind(source.initializer, follows, seen.add(source))];
  });
}

/** Whether it is an `ArgumentType`, or a function that makes one. */
function isCheck(node) {
  const type = checker.getTypeAtLocation(node);
  return (type.getCallSignatures()[0]?.getReturnType() ?? type).getProperty('accepts') !== undefined;
}

/** The range of a call of `between`. A bound that is only known when the command runs is a question mark. */
function rangeOf(call) {
  const [least, most] = call.arguments
    .flatMap((bound) =>
      ts.isSpreadElement(bound)
        ? checker.getTypeArguments(checker.getTypeAtLocation(bound.expression))
        : checker.getTypeAtLocation(bound),
    )
    .map(({ value }) => value);
  return `from ${least ?? '?'} to ${most ?? '?'}`;
}

/** The calls that make up the check of one argument, such as `optional(between(0, 1))`. */
function callsInCheck(name, table) {
  const entry = nodesBehind(table, ts.isVariableDeclaration).find(
    (node) => ts.isObjectLiteralElement(node) && node.name?.text === name && isCheck(node.name),
  );
  if (!entry) throw untraceable(table, `Write the check of “${name}” in an object literal.`);
  const calls = nodesBehind(entry, isCheck).filter(ts.isCallExpression);
  return (callee) => calls.filter(({ expression }) => expression.getText() === callee);
}

/** The values of a call of `oneOf`. The compiler may widen those of an array literal to `string`. */
function choicesOf({ arguments: [list] }) {
  const items = list.elements?.flatMap((item) => alternativesOf(checker.getTypeAtLocation(item)));
  return items?.map(written).sort().join(' | ');
}

/** `property` is a member of `table`, the object of checks that is passed to `readArguments`. */
export function describeArgument(property, table) {
  const check = checker.getNonNullableType(checker.getTypeOfSymbol(property));
  const [accepts] = checker.getTypeOfSymbol(check.getProperty('accepts')).getCallSignatures();
  const { type } = checker.getTypePredicateOfSignature(accepts);
  const calls = callsInCheck(property.name, table);
  const isNumeric = alternativesOf(type).some(({ flags }) => flags & ts.TypeFlags.Number);
  const [choices] = written(type) === 'string' ? calls('oneOf').map(choicesOf) : [];
  return {
    name: property.name,
    required: alternativesOf(type).every(isDefined),
    type: choices ?? written(type),
    limits: isNumeric
      ? [...calls('between').map(rangeOf), ...calls('Number.isInteger').map(() => 'whole')]
      : [],
  };
}
