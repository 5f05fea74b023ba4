// Compares the released declarations of each entry with the present ones.
//
// Assignability alone would miss a lost optional member and a narrowed parameter of a method, and would refuse a new
// member of `Editor`. So this walks both types together and asks the compiler about the leaves. It keeps track of
// which way a value flows: what goes `in` from a host may accept more, and what comes `out` may promise more.
import ts from 'typescript';
import { compile } from './declarations.js';

/** Hosts only hand back what the kit gave them, so these may gain required members. */
const MADE_BY_THE_KIT = [
  'Editor',
  'EditorState',
  'MapView',
  'Pointer',
  'SelectionSet',
  'SpatialReference',
  'Tin',
];

/** These unions come out of the kit, but their documentation says that they may gain cases. */
const OPEN_UNIONS = ['EditorUpdate'];

const { TypeFlags, SymbolFlags, ObjectFlags } = ts;
const opposite = { in: 'out', out: 'in' };
const isOptional = (member) => member.flags & SymbolFlags.Optional;

/** The faults of the candidate that has fewest. What one trial has seen must not excuse a pair in another. */
function bestOf(candidates, place, compare) {
  if (candidates.length === 1) return compare(candidates[0], place);
  const trials = candidates.map((candidate) => compare(candidate, { ...place, seen: new Set(place.seen) }));
  return trials.sort((a, b) => a.length - b.length)[0];
}

/**
 * Each method takes a released and a present thing, and gives a sentence for each fault. Its `place` holds the `path`
 * to show, the `flow`, and the pairs of types `seen` so far, which stops recursive types from looping.
 */
class Comparison {
  /** The ways in which each named type of the release has been found to flow. */
  #flows = new Map();

  constructor({ checker, isFromLibrary }) {
    this.checker = checker;
    this.isFromLibrary = isFromLibrary;
  }

  /** Values come first, because they show which way each exported type flows. */
  modules(before, after) {
    const { checker } = this;
    const seen = new Set();
    const compare = (meaning, typeOf, flowsOf) =>
      checker
        .getExportsOfModule(before)
        .filter(({ flags }) => flags & meaning)
        .flatMap((old) => {
          const now = checker.tryGetMemberInModuleExports(old.name, after);
          if (!(now?.flags & meaning)) return `${old.name} is gone`;
          return flowsOf(old).flatMap((flow) =>
            this.types(typeOf(old), typeOf(now), { path: old.name, flow, seen }),
          );
        });
    const declared = checker.getDeclaredTypeOfSymbol;
    const flowsOf = (symbol) => [...(this.#flows.get(symbol) ?? [declared(symbol).isUnion() ? 'in' : 'out'])];
    return [
      ...compare(SymbolFlags.Value, checker.getTypeOfSymbol, () => ['out']),
      ...compare(SymbolFlags.Type, declared, flowsOf),
    ];
  }

  types(before, after, outer) {
    const place = this.#enter(before, outer);
    const key = `${before.id} ${after.id} ${place.flow}`;
    if (before === after || place.seen.has(key)) return [];
    place.seen.add(key);
    if (place.flow === 'out' && before.isTypeParameter() && !after.isTypeParameter())
      return [`${place.path} no longer has the type of its argument`];
    const [oldCases, newCases] = [before, after].map((type) => this.#casesOf(type));
    if (oldCases.length === 1 && newCases.length === 1 && this.#areAlike(oldCases[0], newCases[0]))
      return this.#objects(oldCases[0], newCases[0], place);
    const faults = oldCases.flatMap((old) => this.#releasedCase(old, newCases, place, oldCases.length > 1));
    const isClosed = place.flow === 'out' && !OPEN_UNIONS.includes(before.aliasSymbol?.name);
    const added = isClosed ? newCases.filter((now) => !this.#isCoveredBy(oldCases, now)) : [];
    return [...faults, ...added.map((one) => `${place.path} may now be ${this.#show(one)}`)];
  }

  /** Notes the flow of a named type, and starts the path again from its name so that a fault is told once. */
  #enter(type, place) {
    const symbol = type.aliasSymbol ?? type.symbol;
    if (
      !(symbol?.flags & (SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.TypeAlias)) ||
      this.isFromLibrary(symbol)
    )
      return place;
    const flow = MADE_BY_THE_KIT.includes(symbol.name) ? 'out' : place.flow;
    this.#flows.set(symbol, new Set(this.#flows.get(symbol)).add(flow));
    return { ...place, flow, path: type.aliasTypeArguments ? place.path : symbol.name };
  }

  /** One case of a released type must have a counterpart in the present type, and agree with it. */
  #releasedCase(old, newCases, place, isOneOfSeveral) {
    const candidates = newCases.filter((now) => this.#areAlike(old, now));
    if (candidates.length > 0) return bestOf(candidates, place, (now, trial) => this.types(old, now, trial));
    if (newCases.some((now) => this.checker.isTypeAssignableTo(old, now))) return [];
    if (place.flow === 'in')
      return `${place.path} ${old.flags & TypeFlags.Undefined ? 'is now required' : `no longer accepts ${this.#show(old)}`}`;
    // A host that tests for this case would stop compiling. Giving a value where there was none harms nobody.
    const isTestedFor = isOneOfSeveral && (old.isStringLiteral() || this.#isOwnObject(old));
    return isTestedFor ? `${place.path} has lost the case ${this.#show(old)}` : [];
  }

  #isCoveredBy(oldCases, now) {
    const isIgnored = oldCases.length === 1 && oldCases[0].flags & TypeFlags.Void;
    return (
      isIgnored ||
      oldCases.some((old) => this.#areAlike(old, now) || this.checker.isTypeAssignableTo(now, old))
    );
  }

  /** Whether two types are the same generic of a library, or objects of ours that no tag such as `type` tells apart. */
  #areAlike(old, now) {
    if (!this.#isOwnObject(old) || !this.#isOwnObject(now))
      return old.target !== undefined && old.target === now.target;
    return old.getProperties().every((member) => {
      const other = this.#memberOf(now, member);
      const [tag, otherTag] = [member, other ?? member].map(this.checker.getTypeOfSymbol);
      return !tag.isStringLiteral() || !otherTag.isStringLiteral() || tag.value === otherTag.value;
    });
  }

  #objects(old, now, place) {
    const { checker } = this;
    if (old === now) return [];
    if (!this.#isOwnObject(old)) {
      const items = checker.getTypeArguments(now);
      return checker.getTypeArguments(old).flatMap((item, index) => this.types(item, items[index], place));
    }
    const required = now
      .getProperties()
      .filter((member) => !isOptional(member) && !this.#memberOf(old, member));
    return [
      ...old.getProperties().flatMap((member) => this.#member(member, this.#memberOf(now, member), place)),
      ...(place.flow === 'in' ? required.map(({ name }) => `${place.path}.${name} is new and required`) : []),
      ...checker.getIndexInfosOfType(old).flatMap(({ keyType, type }) => {
        const path = `${place.path}[${this.#show(keyType)}]`;
        const other = checker.getIndexInfosOfType(now).find((info) => info.keyType === keyType);
        return other ? this.types(type, other.type, { ...place, path }) : `${path} is gone`;
      }),
      ...[ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) =>
        checker.getSignaturesOfType(old, kind).flatMap((signature) => {
          const overloads = checker.getSignaturesOfType(now, kind);
          if (overloads.length === 0) return `${place.path} can no longer be called`;
          return bestOf(overloads, place, (other, trial) => this.#signatures(signature, other, trial));
        }),
      ),
    ];
  }

  #member(old, now, outer) {
    const { checker } = this;
    const place = { ...outer, path: `${outer.path}.${checker.symbolToString(old)}` };
    if (!now) return `${place.path} is gone`;
    if (this.isFromLibrary(old)) return [];
    const faults = this.types(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), place);
    if (!isSettable(old)) return faults;
    if (!isSettable(now)) return [...faults, `${place.path} can no longer be set`];
    const [oldValue, newValue] = [old, now].map((member) => {
      const setter = member.declarations.find(ts.isSetAccessor);
      return setter ? checker.getTypeAtLocation(setter.parameters[0]) : checker.getTypeOfSymbol(member);
    });
    return [...faults, ...this.types(oldValue, newValue, { ...place, flow: 'in' })];
  }

  #signatures(old, now, place) {
    const { checker } = this;
    const flow = opposite[place.flow];
    const pathOf = ({ name }) => `${place.path}(${name})`;
    const isRequired = ({ valueDeclaration: node }) => !node.questionToken && !node.dotDotDotToken;
    const added = flow === 'in' ? now.parameters.slice(old.parameters.length).filter(isRequired) : [];
    const isResultIgnored = place.flow === 'in' && now.getReturnType().flags & TypeFlags.Void;
    return [
      ...old.parameters.flatMap((parameter, index) => {
        const [path, other] = [pathOf(parameter), now.parameters[index]];
        if (!other) return `${path} is gone`;
        return this.types(checker.getTypeOfSymbol(parameter), checker.getTypeOfSymbol(other), {
          ...place,
          path,
          flow,
        });
      }),
      ...added.map((parameter) => `${pathOf(parameter)} is new and required`),
      ...(isResultIgnored
        ? []
        : this.types(old.getReturnType(), now.getReturnType(), { ...place, path: `${place.path}()` })),
    ];
  }

  #isOwnObject(type) {
    if (type.isIntersection()) return type.types.every(({ flags }) => flags & TypeFlags.Object);
    if (!(type.flags & TypeFlags.Object) || this.checker.isTupleType(type)) return false;
    return Boolean(type.objectFlags & ObjectFlags.Mapped) || !this.isFromLibrary(type.symbol);
  }

  #memberOf(type, { escapedName }) {
    return type.getProperties().find((member) => member.escapedName === escapedName);
  }

  /** The cases of a union, or the type alone. A type parameter stands for its constraint. */
  #casesOf(type) {
    if (type.isUnion()) return type.types.flatMap((one) => this.#casesOf(one));
    if (!type.isTypeParameter()) return [type];
    return this.#casesOf(this.checker.getBaseConstraintOfType(type) ?? this.checker.getUnknownType());
  }

  #show(type) {
    return this.checker.typeToString(type);
  }
}

/** Whether it is a property of a class, such as an element, that a host may assign to. */
function isSettable({ flags, valueDeclaration: node }) {
  if (flags & SymbolFlags.SetAccessor) return true;
  return (
    node !== undefined &&
    ts.isPropertyDeclaration(node) &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly)
  );
}

/** A sentence for each fault, given the released and the present declarations of each entry by its name. */
export function brokenTypes(entries) {
  const { modules, ...compiler } = compile(Object.values(entries).flat());
  return Object.keys(entries).flatMap((entry, index) => {
    const faults = new Comparison(compiler).modules(modules[2 * index], modules[2 * index + 1]);
    return [...new Set(faults)].map((fault) => `${entry}: ${fault}`);
  });
}
