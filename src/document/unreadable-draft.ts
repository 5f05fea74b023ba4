import type { Editor } from '../editor/editor.js';
import { supplyPageServices } from '../editor/page.js';
import { ProblemError, type Problem } from '../problems/problem.js';
import type { DraftDatabase } from '../storage/draft-database.js';
import { draftDamaged, storeFailure } from './notices.js';

const reportingFailure = <Result>(work: Promise<Result>): Promise<Result> =>
  work.catch((error: unknown) => {
    const { code, message, params } = storeFailure(error);
    throw new ProblemError(code, message, params);
  });

/** Lets the user download or discard stored data that is damaged, or that a newer editor wrote. */
export class UnreadableDraft {
  readonly withdraw: () => void;
  #hasDamagedLog = false;

  constructor(
    private readonly editor: Editor,
    database: () => DraftDatabase,
    isFromNewerEditor: () => boolean,
  ) {
    this.withdraw = supplyPageServices(editor, {
      unreadableDraft: {
        canExport: () => this.#hasDamagedLog || isFromNewerEditor(),
        canDiscard: () => this.#hasDamagedLog,
        dump: async () => JSON.stringify(await reportingFailure(database().dump())),
        discard: async () => {
          await reportingFailure(database().clearDamagedLogs());
          this.#hasDamagedLog = false;
        },
      },
    });
  }

  reportDamage(details: readonly Problem[]): void {
    this.#hasDamagedLog = true;
    const actions = ['export-draft', 'discard-damaged-draft'];
    this.editor.report(draftDamaged, { severity: 'warning', details, actions });
  }
}
