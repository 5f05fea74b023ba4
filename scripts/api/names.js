// The report's sections for what is public without being an export.
import { english } from '../../src/elements/phrases/en/index.js';
import { createEditor } from '../../src/kit/create-editor.js';
import { tags } from '../theming.js';
import { argumentsOf } from './arguments.js';
import { argumentFor, callsOf, membersOf, textsOf } from './source.js';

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

export function commands() {
  const traced = argumentsOf(callsOf('command'));
  const missed = createEditor()
    .extensions('command')
    .find(({ id }) => !traced.has(id));
  if (missed) throw new Error(`Make “${missed.id}” with command(), so that its arguments can be traced.`);
  return sorted(traced.keys()).flatMap((id) => [id, ...traced.get(id).map((line) => `  ${line}`)]);
}

export function extensions() {
  const editor = createEditor();
  const types = ['tool', 'shape-constructor', 'sketch-extension', 'inspector', 'format'];
  return types.flatMap((type) => sorted(editor.extensions(type).map(({ id }) => `${type} ${id}`)));
}

/** The code and the names of the params, for each place where a problem is made. */
export const problemsMade = () =>
  callsOf('problem', 'refusal', 'ProblemError').flatMap((call) =>
    textsOf(argumentFor(call, 'code')).map(({ text, calls }) => [
      text,
      [call, ...calls].flatMap((one) => argumentFor(one, 'params') ?? []).flatMap(membersOf),
    ]),
  );

export const codes = () => withMembers(problemsMade());

export const phrases = (table = english, path = '') =>
  sorted(
    Object.entries(table).flatMap(([key, phrase]) =>
      typeof phrase === 'object' && !Array.isArray(phrase)
        ? phrases(phrase, `${path}${key}.`)
        : `${path}${key}${typeof phrase === 'function' ? '()' : ''}`,
    ),
  );
