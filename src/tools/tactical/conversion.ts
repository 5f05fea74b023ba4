import type { Editor } from '../../editor/editor.js';
import { showResult } from '../../editor/notices.js';
import { isSelectable } from '../../shown/editability.js';
import type { Change } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { allStates } from '../../model/time/track.js';
import { problem, type Problem } from '../../problems/problem.js';
import { isNumberCode } from '../../symbols/affiliation.js';
import { convertedCode } from '../../tactical/convert-code.js';
import { withoutPrefix } from '../../symbols/parse-sidc.js';

/** Converts every code of the other sort, at all times, as one step, and lists each that lost something or was left. */
export function convertCodes(editor: Editor, to: 'letter' | 'number'): void {
  const { state } = editor;
  const changes: Change[] = [];
  const details: Problem[] = [];
  let [converted, inexact, left] = [0, 0, 0];
  /** Undefined if the code stays. */
  const convert = (graphic: Graphic, sidc: string | undefined): string | undefined => {
    const { id, labels } = graphic;
    if (sidc === undefined || isNumberCode(withoutPrefix(sidc).trim()) === (to === 'number'))
      return undefined;
    const name = labels?.uniqueDesignation ? `${labels.uniqueDesignation} (${sidc})` : sidc;
    const isLocked = !isSelectable(state, graphic);
    const result = isLocked ? undefined : convertedCode(sidc, state.settings.symbolStandard);
    if (!result) {
      left += 1;
      const code = isLocked ? 'code-locked' : 'code-not-converted';
      const reason = isLocked ? 'its layer is locked or hidden' : `there is no ${to} code for it`;
      details.push(problem(code, `${name} is left as it was: ${reason}.`, { id, sidc, name, to }));
      return undefined;
    }
    converted += 1;
    if (result.isExact) return result.sidc;
    inexact += 1;
    details.push(
      problem('code-inexact', `${name} became ${result.sidc}, which may be only the nearest match.`, {
        id,
        sidc,
        name,
        converted: result.sidc,
      }),
    );
    return result.sidc;
  };
  for (const graphic of state.graphics) {
    const sidc = convert(graphic, graphic.sidc);
    const states = allStates(graphic, 0).flatMap(({ id, state: own }) => {
      const code = convert(graphic, own.sidc);
      return code ? [[id, { ...own, sidc: code }] as const] : [];
    });
    const fields = { sidc, states: states.length > 0 ? Object.fromEntries(states) : undefined };
    if (sidc ?? fields.states) changes.push({ type: 'update', id: graphic.id, fields });
  }
  if (changes.length > 0 && !editor.apply(changes, { origin: 'user', timeless: true })) return;
  const message = `Converted to ${to} codes: ${converted - inexact} exactly, ${inexact} to the nearest match, ${left} not at all.`;
  const summary = problem('codes-converted', message, { to, converted, inexact, left });
  showResult(editor, summary, details);
}
