import type { Editor } from '../src/index.js';

/** For a story's `play`: runs a command on its first map's editor, once the overlay and the command have loaded. */
export async function runWhenReady(canvas: HTMLElement, command: string, args?: unknown): Promise<void> {
  const holder = canvas.querySelector<HTMLElement & { editor?: Editor }>('fe-map, fe-workbench')!;
  const isLoading = ({ state }: Editor) =>
    state.operation || (holder.hasAttribute('src') && !state.graphics.size);
  while (holder.isConnected) {
    const { editor } = holder;
    if (editor && !isLoading(editor) && editor.can(command, args))
      return void (await editor.run(command, args));
    await new Promise(requestAnimationFrame);
  }
}
