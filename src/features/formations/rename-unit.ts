import { flag, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { presentUnit } from '../../editor/named-units.js';
import { LineReader, type LineUnit } from '../../formats/indented-text/line-reader.js';
import type { Title } from '../../formats/indented-text/plain-title.js';
import { looksBritish } from '../../formats/indented-text/read-text.js';
import { validCode } from '../../formats/indented-text/unit-lines.js';
import { knownWords, usualEchelonNames } from '../../formats/known-words.js';
import type { GraphicPatch } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { superiorsOf } from '../../model/hierarchy.js';
import { isEmpty } from '../../model/json.js';
import { serialsIn, withoutCopyNumber, withSerials } from '../../model/serials.js';
import { fullNameOf, LONGEST_DESIGNATION } from '../../model/unit-name.js';
import { affiliationOf } from '../../symbols/affiliation.js';
import { withTraits, type EchelonNames } from '../../vocabulary/traits.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';

/** A long title never becomes the label on the map. Its number or letter does, if it has one. */
const fitting = (designation = ''): string | undefined =>
  designation.length > LONGEST_DESIGNATION ? serialsIn(designation)[0] : designation || undefined;

/** One that was read from the old name follows the new one. Any other only takes over a new number or letter. */
function designationAfter(present: string | undefined, before: Title, after: Title, wasName: boolean) {
  const stem = present && withoutCopyNumber(present);
  const [from, to] = [before, after].map(({ designation = '' }) => serialsIn(designation));
  const isRenumbered = stem && from!.length > 0 && from!.length === to!.length;
  const wasRead = wasName || stem === fitting(before.designation);
  if (isRenumbered && (!wasRead || stem === from!.join())) return withSerials(stem, from!, to!);
  return wasRead ? fitting(after.designation) : present;
}

/** The rule that the names around the unit suggest, unless the user has chosen one. */
function echelonNamesNear(editor: Editor, { id }: Graphic, name: string): EchelonNames {
  const { state } = editor;
  const near = superiorsOf(state.present, id).flatMap((superior) => [
    ...state.present.hierarchy.memberIdsOf(superior.id),
  ]);
  const names = [name, ...near.map((other) => fullNameOf(state.present.graphics.get(other)!) ?? '')];
  return usualEchelonNames(editor) ?? (names.some(looksBritish) ? 'british' : 'american');
}

/** What a line of a typed list would say of a new unit, as far as that is sure. */
function symbolFields(unit: Graphic, title: Title, line: LineUnit): GraphicPatch {
  const { echelon } = title.traits;
  const describes = Boolean(title.type ?? title.relative) || !isEmpty(title.traits) || line.namesSide;
  const sidc = line.doubt ? echelon && withTraits(unit.sidc!, { echelon }) : describes && line.sidc;
  return {
    ...(sidc && { sidc }),
    ...(unit.parent &&
      line.relationship &&
      line.relationship !== 'organic' && { relationship: line.relationship }),
    ...(line.strength && { labels: { reinforcedReduced: line.strength } }),
  };
}

export function renameUnit(editor: Editor, args: unknown, vocabulary: Vocabulary): void {
  const given = readArguments(args, {
    id: text,
    name: text,
    readsSymbol: optional(flag),
    keepsDesignation: optional(flag),
  });
  const unit = presentUnit(editor.state, given.id);
  const [typed, former, designation] = [given.name.trim(), fullNameOf(unit), unit.labels?.uniqueDesignation];
  const update = (name: string | undefined, fields: GraphicPatch = {}, note?: string): void => {
    const { name: stored, ...others } = unit.properties ?? {};
    const kept = name ?? (former ? undefined : stored);
    const properties = { ...(kept !== undefined && { name: kept }), ...others, ...(note && { note }) };
    // Given even if they are as before, so that the name is not made to follow its own designation.
    const patch = { ...fields, properties: isEmpty(properties) ? null : properties };
    editor.commit([{ type: 'update', id: unit.id, fields: patch }]);
  };
  if (given.keepsDesignation || (!typed && former)) return update(typed || undefined);
  if (!typed) return update(undefined, { labels: { uniqueDesignation: null } });

  const reader = new LineReader(vocabulary, { words: knownWords(editor) });
  const echelonNames = echelonNamesNear(editor, unit, typed);
  const before = reader.titleOf(former ?? designation ?? '', echelonNames);
  const after = reader.titleOf(typed, echelonNames);
  const [top, parent] = [validCode(unit), editor.state.present.hierarchy.parentOf(unit.id)];
  const line =
    given.readsSymbol && top
      ? reader.unitOf(typed, {
          top,
          parent: parent && validCode(parent),
          side: affiliationOf(top),
          echelonNames,
        })
      : undefined;
  const isRead = line?.count === 1 && !line.isList;
  const fields = isRead ? symbolFields(unit, after, line) : {};

  // A unit that goes by its label alone, such as “B” or “1 Bn”, stays so while the new text is a label of that kind.
  const wasName = (former ?? designation) === designation;
  const hasEchelon = (name = ''): boolean =>
    vocabulary.wordsOf(name).some(({ terms }) => terms.some(({ word }) => vocabulary.isEchelon(word)));
  const isLabel = typed.length <= LONGEST_DESIGNATION && (!hasEchelon(typed) || hasEchelon(designation));
  if (wasName && isLabel && isEmpty(fields))
    return update(former && typed, { labels: { uniqueDesignation: typed } });
  const labels = {
    ...fields.labels,
    uniqueDesignation: designationAfter(designation, before, after, wasName) ?? null,
    ...(unit.labels?.higherFormation === before.higherFormation && {
      higherFormation: after.higherFormation ?? null,
    }),
  };
  update(
    (isRead && !line.isMisspelt && line.title) || typed,
    { ...fields, labels },
    isRead ? line.notes.join('; ') : undefined,
  );
}
