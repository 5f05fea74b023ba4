import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { unknownTool } from '../../editor/commands/tool-commands.js';
import type { Editor } from '../../editor/editor.js';
import { problemOf } from '../../problems/problem.js';

/** How long a page's scripts have to register a tool before its name is reported as unknown. */
const REGISTRATION_MS = 1000;

/** Chooses the tool that a provider's `tool` names as soon as it can be used, unless another is chosen first. */
export class ToolAttribute implements ReactiveController {
  #stopWaiting: (() => void) | undefined;
  #asked: { editor?: Editor; tool?: string; readonly?: boolean; isDone?: boolean } = {};

  constructor(
    private readonly host: ReactiveControllerHost & { readonly tool?: string },
    private readonly bound: () => Editor | undefined,
  ) {
    host.addController(this);
  }

  hostUpdate(): void {
    const [editor, { tool }, last] = [this.bound(), this.host, this.#asked];
    if (!editor) return;
    const { readonly } = editor.state;
    // Becoming read-only puts the tool away, so it is chosen again when that ends.
    const isNew = editor !== last.editor || tool !== last.tool || (last.readonly && !readonly);
    const asked = (this.#asked = { editor, tool, readonly, isDone: !isNew && last.isDone });
    if (isNew) this.hostDisconnected();
    if (!tool || asked.isDone || this.#stopWaiting) return;
    const finish = (): void => {
      this.#asked.isDone = true;
      this.hostDisconnected();
    };
    const isKnown = (): boolean => editor.extensions('tool').some(({ id }) => id === tool);
    const choose = (): void => {
      if (!isKnown() || !editor.can('set-tool', { tool })) return;
      finish();
      if (editor.state.notice?.summary.code === 'unknown-tool') editor.set({ notice: undefined });
      void editor.run('set-tool', { tool });
    };
    const timer = setTimeout(() => isKnown() || editor.report(problemOf(unknownTool(tool))), REGISTRATION_MS);
    const unsubscribe = editor.subscribe(({ type }) => (type === 'tool' ? finish() : choose()));
    this.#stopWaiting = () => (clearTimeout(timer), unsubscribe());
    choose();
  }

  hostDisconnected(): void {
    this.#stopWaiting?.();
    this.#stopWaiting = undefined;
  }
}
