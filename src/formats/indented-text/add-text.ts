import { listOf, nullable, oneOf, optional, readArguments, record, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { showResult } from '../../editor/notices.js';
import { isInOrbat, memberOrderOf, membersOfUnit, superiorsOf } from '../../model/hierarchy.js';
import { isOrderKey } from '../../model/draw-order.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { editionOf, sidcOfFunction } from '../../symbols/function-id.js';
import { isNumberCode } from '../../symbols/affiliation.js';
import { parseSidc } from '../../symbols/parse-sidc.js';
import type { Words } from '../../vocabulary/own-words.js';
import { sides } from '../../vocabulary/symbol-choice.js';
import { echelonNamings } from '../../vocabulary/traits.js';
import { loadVocabulary, type Vocabulary } from '../../vocabulary/vocabulary.js';
import { knownWords, usualEchelonNames } from '../known-words.js';
import { TextReader, type TextOptions } from './text-reader.js';
import { graphicsOf, problemsOf } from './units.js';

/** What the editor adds to a text that goes under a unit, or at the top. Throws if there is no such unit. */
export function optionsIn(editor: Editor, id: string | undefined): TextOptions {
  const { state } = editor;
  const parent = id === undefined ? undefined : state.graphics.get(id);
  if (id !== undefined && !isInOrbat(parent))
    throw new ProblemError('no-such-parent', 'The unit that the text was to go under is not there.', { id });
  const [next, parsed] = [state.template.sidc, parseSidc(parent?.sidc ?? '')];
  return {
    parent: parent && { sidc: parsed.ok ? parsed.sidc : undefined, depth: superiorsOf(state, parent.id).length + 1 },
    codeLike: isNumberCode(next) ? sidcOfFunction('10000000', editionOf(next)) : undefined,
    usualEchelonNames: usualEchelonNames(editor),
  };
}

/** The greatest key among the members of a unit, or among the units at the top. */
function lastMemberOrder({ state }: Editor, parent: string | undefined): string | undefined {
  const members = parent === undefined ? [...state.graphics].filter((one) => isInOrbat(one) && !state.hierarchy.parentOf(one.id)) : membersOfUnit(state, parent);
  return members.map(memberOrderOf).filter(isOrderKey).sort().at(-1);
}

function addText(editor: Editor, vocabulary: Vocabulary, args: unknown): void {
  const given = readArguments(args, {
    text,
    parent: optional(nullable(text)),
    side: optional(oneOf(sides)),
    echelonNames: optional(oneOf(echelonNamings)),
    words: optional(record),
    confirmed: optional(listOf(text)),
  });
  const { side, echelonNames, confirmed } = given;
  const parent = given.parent ?? undefined;
  const reader = new TextReader(vocabulary, { words: knownWords(editor, given.words as Words), confirmed });
  const reading = reader.read(given.text, { ...optionsIn(editor, parent), side, echelonNames });
  const graphics = graphicsOf(reading, parent, lastMemberOrder(editor, parent));
  if (graphics.length === 0) throw new ProblemError('no-units-in-text', 'The text names no unit.');
  if (!editor.commit(graphics.map((graphic) => ({ type: 'add', graphic })))) return;
  const count = graphics.length;
  const message = count === 1 ? 'One unit was added, and is not placed yet.' : `${count.toLocaleString('en')} units were added, and are not placed yet.`;
  showResult(editor, problem('units-added', message, { count }), problemsOf(reading));
}

/** The body of `add-indented-text`, once the vocabulary is here. */
export async function loadAdding(): Promise<{ add(editor: Editor, args: unknown): void }> {
  const vocabulary = await loadVocabulary();
  return { add: (editor, args) => addText(editor, vocabulary, args) };
}
