import { listOf, nullable, oneOf, optional, readArguments, record, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { presentUnit } from '../../editor/named-units.js';
import { showResult } from '../../editor/notices.js';
import { LineReader } from '../../formats/indented-text/line-reader.js';
import { readText, type TextOptions } from '../../formats/indented-text/read-text.js';
import { graphicsOf, noUnits, problemsOf } from '../../formats/indented-text/units.js';
import { knownWords, usualEchelonNames } from '../../formats/known-words.js';
import { isOrderKey } from '../../model/draw-order.js';
import { memberOrderOf, superiorsOf } from '../../model/hierarchy.js';
import { problem } from '../../problems/problem.js';
import { isNumberCode } from '../../symbols/affiliation.js';
import { editionOf, sidcOfFunction } from '../../symbols/function-id.js';
import { parseSidc } from '../../symbols/parse-sidc.js';
import type { Words } from '../../vocabulary/own-words.js';
import { sides } from '../../vocabulary/symbol-choice.js';
import { echelonNamings } from '../../vocabulary/traits.js';
import { loadVocabulary } from '../../vocabulary/vocabulary.js';
import { unitsUnder } from '../../editor/member-order.js';

/** What the editor adds to a text that goes under a unit, or at the top. Throws if there is no such unit. */
export function optionsIn(
  editor: Editor,
  id: string | undefined,
  { side, echelonNames }: TextOptions,
): TextOptions {
  const { state } = editor;
  const parent = id === undefined ? undefined : presentUnit(state, id);
  const [next, parsed] = [state.template.sidc, parseSidc(parent?.sidc ?? '')];
  return {
    parent: parent && {
      sidc: parsed.ok ? parsed.sidc : undefined,
      depth: superiorsOf(state.present, parent.id).length + 1,
    },
    codeLike: isNumberCode(next) ? sidcOfFunction('10000000', editionOf(next)) : undefined,
    side,
    echelonNames: echelonNames ?? usualEchelonNames(editor),
  };
}

export async function addIndentedText(editor: Editor, args: unknown): Promise<void> {
  const given = readArguments(args, {
    text,
    parent: optional(nullable(text)),
    side: optional(oneOf(sides)),
    echelonNames: optional(oneOf(echelonNamings)),
    words: optional(record),
    confirmed: optional(listOf(text)),
  });
  const { side, echelonNames, confirmed } = given;
  const id = given.parent ?? undefined;
  const reader = new LineReader(await loadVocabulary(), {
    words: knownWords(editor, given.words as Words),
    confirmed,
  });
  const reading = await readText(reader, given.text, optionsIn(editor, id, { side, echelonNames }));
  const parent = id === undefined ? undefined : presentUnit(editor.state, id);
  const last = unitsUnder(editor.state, id).map(memberOrderOf).findLast(isOrderKey);
  const graphics = graphicsOf(reading, id, last).map((unit) =>
    parent ? { ...unit, layer: parent.layer } : unit,
  );
  if (graphics.length === 0) throw noUnits();
  if (!editor.commit(graphics.map((graphic) => ({ type: 'add', graphic })))) return;
  const count = graphics.length;
  const message = `Units added, and not yet placed: ${count.toLocaleString('en')}.`;
  showResult(editor, problem('units-added', message, { count }), problemsOf(reading));
}
