import { oneOf, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { noticesOf } from '../../editor/notices.js';
import { runOperation } from '../../editor/operation.js';
import { handoverOf } from '../../handover/choice.js';
import { checkTimesExist, handoverName } from '../../handover/handover.js';
import { fileNameOf } from '../../kit/commands/file-name.js';
import { isRecord } from '../../model/json.js';
import { exportPage } from '../../print/export-page.js';
import type { PagePhrases } from '../../print/page-phrases.js';
import { datedSettings, pageFormats, type PageSettings } from '../../print/settings.js';
import { nameForFile } from '../../print/write-file.js';
import { problem } from '../../problems/problem.js';
import { allPhrases } from '../phrases/all-phrases.js';
import type { BasicPhrases, Phrases } from '../phrases/phrases.js';
import { download } from '../shared/files.js';
import { withCaption } from './page-caption.js';

/** A page is titled and dated unless the user says otherwise. */
export function settingsOf({ state }: Editor, args: object = {}): PageSettings {
  return datedSettings({ title: state.settings.name ?? '', ...args });
}

export function pagePhrasesOf({ print, picker, rollUp }: Phrases): PagePhrases {
  const { echelons, headquarters, taskForce, dummy } = picker;
  return { ...print.page, marks: { ...echelons, headquarters, taskForce, dummy, rolledUp: rollUp.legend } };
}

export async function exportFile(
  editor: Editor,
  phrases: BasicPhrases,
  chosen: Partial<PageSettings>,
  args: unknown,
): Promise<void> {
  const { format = 'pdf', name: given } = readArguments(args, {
    format: optional(oneOf(pageFormats)),
    name: optional(text),
  });
  const asked = { ...chosen, ...(isRecord(args) && args) };
  noticesOf(editor).withdraw(({ summary }) => summary.code.startsWith('print-'));
  const made = await runOperation(editor, problem('printing', 'Making the page…'), async (operation) => {
    const [view, settings] = [{ editor, phrases: allPhrases(phrases) }, settingsOf(editor, asked)];
    checkTimesExist(editor.state.settings, settings);
    const handover = handoverOf(editor, settings);
    const page = await exportPage(editor, await withCaption(view, settings, handover), {
      handover,
      format,
      phrases: pagePhrasesOf(view.phrases),
      operation,
    });
    return { ...page, handover };
  });
  if (!made) return;
  const ownName = given ?? handoverName(made.handover, fileNameOf(made.handover.overlay, format));
  const name = nameForFile(made.file, ownName);
  download(made.file, name, made.file.type);
  const summary = problem('print-incomplete', `${name} was made, but not all is on it.`, { name });
  if (made.problems.length > 0)
    editor.set({ notice: { severity: 'warning', summary, details: made.problems } });
}
