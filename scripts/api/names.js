// The report's sections for what is public without being an export.
import ts from 'typescript';
import { english } from '../../src/elements/phrases/en/index.js';
import { createEditor } from '../../src/kit/create-editor.js';
import { studyTasks } from '../../src/map/terrain/study/study-commands.js';
import { tags } from '../theming.js';
import {
  argumentFor,
  callees,
  callsOf,
  functionsNamed,
  membersOf,
  nodesIn,
  parameterIndex,
  textsOf,
} from './source.js';

const sorted = (names) => [...new Set(names)].sort();

/** A line for each name, with all the members that are given for it. */
function withMembers(entries) {
  return sorted(entries.map(([name]) => name)).map((name) => {
    const members = sorted(entries.flatMap(([other, given]) => (other === name ? given : [])));
    return members.length > 0 ? `${name} { ${members.join(', ')} }` : name;
  });
}

export function elements() {
  const typed = ({ name, kind, type, readonly }) =>
    kind === 'method' ? `${name}()` : `${readonly ? 'readonly ' : ''}${name}: ${type?.text ?? 'boolean'}`;
  const named = ({ name }) => name || '(default)';
  return tags().flatMap((tag) => [
    `<${tag.tagName}>`,
    ...[
      ['attribute', tag.attributes, named],
      ['member', tag.members, typed],
      ['event', tag.events, typed],
      ['slot', tag.slots, named],
      ['part', tag.cssParts, named],
      ['token', tag.cssProperties, named],
    ].flatMap(([kind, items = [], describe]) =>
      sorted(items.map(describe)).map((text) => `  ${kind} ${text}`),
    ),
  ]);
}

/** The arguments that are read in some code, or in a function to which it leaves its `args`. */
function argumentsReadIn(root, seen) {
  if (seen.has(root)) return [];
  seen.add(root);
  return nodesIn(root).flatMap((node) => {
    if (ts.isPropertyAccessExpression(node) && node.expression.getText() === 'args') return node.name.text;
    const types = callees.has(node) && argumentFor(node, 'args') && argumentFor(node, 'types');
    const readers = functionsNamed(node).filter((callee) => parameterIndex(callee, 'args') >= 0);
    return [
      ...(types ? membersOf(types) : []),
      ...readers.flatMap((reader) => argumentsReadIn(reader, seen)),
    ];
  });
}

export const commands = () =>
  withMembers(
    callsOf('command').flatMap((call) =>
      textsOf(argumentFor(call, 'id')).map(({ text, calls }) => [
        text,
        [call, ...calls].flatMap((root) => argumentsReadIn(root, new Set())),
      ]),
    ),
  );

export function extensions() {
  const editor = createEditor({ extensions: studyTasks() });
  const types = ['tool', 'shape-constructor', 'sketch-extension', 'inspector', 'format'];
  return types.flatMap((type) => sorted(editor.extensions(type).map(({ id }) => `${type} ${id}`)));
}

export const codes = () =>
  withMembers(
    callsOf('problem', 'refusal', 'ProblemError').flatMap((call) =>
      textsOf(argumentFor(call, 'code')).map(({ text, calls }) => [
        text,
        [call, ...calls].flatMap((one) => argumentFor(one, 'params') ?? []).flatMap(membersOf),
      ]),
    ),
  );

export const phrases = (table = english, path = '') =>
  sorted(
    Object.entries(table).flatMap(([key, phrase]) =>
      typeof phrase === 'object' && !Array.isArray(phrase)
        ? phrases(phrase, `${path}${key}.`)
        : `${path}${key}${typeof phrase === 'function' ? '()' : ''}`,
    ),
  );
