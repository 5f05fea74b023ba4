import { messageOf, problem, ProblemError, problemOf, type Problem } from '../problems/problem.js';
import type { Editor } from './editor.js';
import type { ExtensionList } from './extension-list.js';
import type { Command, Extension } from './extension.js';
import { noticesOf, UNTIL_NEXT_ACTION } from './notices.js';

interface Owner {
  /** Runs a command's body as one action of the user's. */
  act<Result>(action: () => Result): Result;
  switchedOff(extension: Extension): void;
}

/** Calls the code of commands and other extensions, reports what it throws, and switches off one that is faulty. */
export class ExtensionRunner {
  /** Whose failure a problem was, so that its notice goes when that is tried again. */
  readonly #failures = new WeakMap<Problem, Extension>();

  constructor(
    private readonly editor: Editor,
    private readonly extensions: ExtensionList,
    private readonly owner: Owner,
  ) {}

  can(id: string, args: unknown): boolean {
    const command = this.extensions.get('command', id);
    return command !== undefined && this.#canRun(command, args) === true;
  }

  /** Gives the reason if the command is unavailable, and false if it is only disabled or fails when it is asked. */
  #canRun(command: Command, args: unknown): boolean | Problem {
    const ask = () =>
      command.unavailable?.(this.editor) || (command.enabled?.(this.editor, args) ?? true) === true;
    return this.query(command, ask) ?? false;
  }

  run(id: string, args: unknown): boolean | Promise<boolean> {
    const command = this.extensions.get('command', id);
    const answer = command
      ? this.#canRun(command, args)
      : problem('unknown-command', `There is no command named “${id}”.`, { id });
    if (typeof answer !== 'boolean') this.editor.report(answer, UNTIL_NEXT_ACTION);
    if (!command || answer !== true) return false;
    try {
      const work = this.owner.act(() => {
        noticesOf(this.editor).withdraw(({ summary }) => this.#failures.get(summary) === command);
        return command.run(this.editor, args);
      });
      const fail = (error: unknown): false => this.#handleFailure(command, error, !command.failsHarmlessly);
      return work instanceof Promise ? work.then(() => true, fail) : true;
    } catch (error) {
      return this.#handleFailure(command, error);
    }
  }

  call<Result>(extension: Extension, call: () => Result): Result | undefined {
    try {
      return call();
    } catch (error) {
      this.#handleFailure(extension, error);
      return undefined;
    }
  }

  query<Result>(extension: Extension, call: () => Result): Result | undefined {
    try {
      return call();
    } catch (error) {
      this.#switchOff(extension, error);
      return undefined;
    }
  }

  /** A `ProblemError` is a refusal of bad input. Anything else is a fault in the extension. */
  #handleFailure(extension: Extension, error: unknown, stays = false): false {
    const summary = problemOf(error);
    this.#failures.set(summary, extension);
    if (error instanceof ProblemError) this.editor.report(summary, stays ? {} : UNTIL_NEXT_ACTION);
    else this.#switchOff(extension, error);
    return false;
  }

  #switchOff(extension: Extension, error: unknown): void {
    const { type, id } = extension;
    const cause = messageOf(error);
    this.extensions.remove(extension);
    this.editor.report(
      problem('extension-failed', `The ${type} “${id}” failed and was switched off: ${cause}`, {
        type,
        id,
        cause,
      }),
      {},
    );
    this.owner.switchedOff(extension);
  }
}
