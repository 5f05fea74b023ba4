import { editsTemplate } from '../../editor/edit-target.js';
import { isGiven } from '../../editor/named-units.js';
import { findPageService } from '../../editor/page.js';
import { isCopiedHead } from '../../formats/clipboard-commands.js';
import { withAffiliation, affiliations } from '../../symbols/affiliation.js';
import { formationOf } from '../../model/hierarchy.js';
import { problemOf } from '../../problems/problem.js';
import type { Request } from '../binding/shortcuts.js';
import { pasteAfterKey } from '../binding/system-clipboard.js';
import { localizedMessage } from '../phrases/phrases.js';
import { allowEdits } from '../table/cell-values.js';
import type { Destination, Move } from './move.js';
import { rowMenu } from './row-menu.js';
import type { Row, RowKey } from './tree-rows.js';
import type { Tree } from './tree.js';

/** The key that does the same as the one which the menu shows, for keyboards that lack that. */
const SAME_KEYS: Readonly<Record<string, string>> = { 'Mod+Enter': 'Insert', Backspace: 'Delete' };

/** Listing a row's actions reads its whole formation, which a key such as Mod+Z must not wait for. */
const MAY_BE_SHORTCUT = /Enter|Insert|Delete|Backspace|F2|^Alt\+|^Mod\+[CDX]$/;

/** What the tree does beyond sending one command. */
export class UnitActions {
  /** Set from asking for the place of a formation until it has been given, after which the focus comes back. */
  #placing: 'asked' | 'waiting' | undefined;

  constructor(private readonly tree: Tree) {}

  /** Does what the row's menu does for a key, or says why not. Returns whether it has anything for that key. */
  runShortcut(row: Row | undefined, key: string): boolean {
    const item = (row && MAY_BE_SHORTCUT.test(key) ? rowMenu(this.tree, row.key) : [])
      .flat()
      .flatMap((other) => other.choices?.() ?? other)
      .find(({ shortcut }) => shortcut === (SAME_KEYS[key] ?? key));
    if (item?.enabled) item.run?.();
    else if (item) this.tree.say(item.reason, true);
    return item !== undefined;
  }

  /** Adds a unit under another, or at the top of a side or of all, and asks for its name. */
  add(under: RowKey | undefined, sidc?: string): void {
    const { editor, request } = this.tree.view;
    const { selection, template } = editor.state;
    if (typeof under === 'number') sidc ??= withAffiliation(template.sidc, affiliations[under]!);
    request('add-subordinate', { parent: typeof under === 'string' ? under : null, sidc });
    const [id] = editor.state.selection;
    if (id !== undefined && !selection.has(id)) this.tree.rename(id, true);
  }

  /** Adds another unit with the same symbol and superior. */
  addBeside(id: string): void {
    const { view, listing } = this.tree;
    this.add(listing.all.parentOf(id), view.editor.state.present.graphics.get(id)?.sidc);
  }

  /** Returns false, and says why, if it is refused. */
  move(move: Move, destination: Destination): boolean {
    const { tree } = this;
    const { view, listing } = tree;
    const { all, words } = listing;
    const refusal = move.refusalAt(destination);
    if (refusal) tree.say(localizedMessage(view.phrases, refusal), true);
    const args = move.argumentsFor(destination);
    const { ids } = args;
    const [first] = ids;
    if (refusal || first === undefined) return !refusal;
    view.request('set-parent', args);
    tree.show(first);
    // Read from the rows, since the host may have refused the move.
    const { position, siblings } = all.at(all.indexOf(first))!;
    const superior = words.nameOf(all.parentOf(first)!);
    tree.say(view.phrases.orbat.standsAt(words.nameAll(ids), superior, position + 1, siblings));
    return true;
  }

  showResources(id: string): void {
    const { editor, request } = this.tree.view;
    // While symbols are being placed, the panel is about the next one.
    if (editsTemplate(editor.state)) request('set-tool', { tool: 'edit' });
    request('select', { ids: [id] });
    findPageService(editor, 'showPane')?.('properties');
    findPageService(editor, 'showResources')?.();
  }

  /** Starts the tool that asks for the place on the map. */
  place(id: string): void {
    this.#placing = 'asked';
    this.tree.view.request('place-formation', { id });
  }

  toolChanged(): void {
    const { tree } = this;
    const { state } = tree.view.editor;
    const before = this.#placing;
    this.#placing = before && state.tool === 'place-formation' ? 'waiting' : undefined;
    // On a phone the tree is first shown again.
    if (before === 'waiting' && !this.#placing) requestAnimationFrame(() => tree.focus());
  }

  /** A row stands for its whole formation. */
  copy(command: 'copy' | 'cut'): void {
    const { view, cursor } = this.tree;
    const units = this.tree.moveOf().units.flatMap((unit) => formationOf(view.editor.state.present, unit));
    if (command === 'cut') allowEdits(view);
    cursor.select(units.map(({ id }) => id));
    view.request(command);
  }

  paste(under: RowKey | undefined, args?: unknown): void {
    const { view } = this.tree;
    allowEdits(view);
    view.request('paste', { ...(args as object), parent: typeof under === 'string' ? under : null });
  }

  /**
   * Copied units go under the cursor's row, and so does any other text, as a list to be looked over first.
   * On the row that was copied, or on a copy of it, they go beside it.
   */
  pasteAfter(key: KeyboardEvent): void {
    const { view, host, cursor } = this.tree;
    const under = cursor.row?.key;
    key.stopPropagation();
    const paste: Request = (command, args) => {
      const { text = '{' } = (args ?? {}) as { text?: string };
      if (command !== 'paste') return;
      if (!isGiven(args, 'text') && typeof under === 'string' && isCopiedHead(view.editor, under)) {
        allowEdits(view);
        view.request('paste');
      } else if (/^\s*[{<]/.test(text)) this.paste(under, args);
      else this.typeList(under, text);
    };
    pasteAfterKey(view.editor, paste, 'paste', host.ownerDocument);
  }

  typeList(under: RowKey | undefined, text?: string): void {
    const { view, host } = this.tree;
    const parent = typeof under === 'string' ? under : null;
    import('../indented-text/indented-text-dialog.js').then(
      ({ openIndentedText }) => openIndentedText(host, view, { parent, text }),
      (error: unknown) => view.editor.report(problemOf(error)),
    );
  }

  /** The unit that was found stays in view. */
  endSearch(): void {
    const { tree } = this;
    const key = tree.cursor.row?.key;
    tree.listing.find('');
    if (typeof key === 'string') tree.show(key);
  }
}
