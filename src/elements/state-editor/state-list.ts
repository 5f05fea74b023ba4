import { html, nothing, type LitElement } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { clamp } from '../../geometry/numbers.js';
import type { View } from '../shared/controls.js';
import { cssNumber, RowViewport } from '../shared/row-viewport.js';
import type { StateRow } from './state-rows.js';
import { headingOf } from './state-words.js';

export interface ListContent {
  readonly rows: readonly StateRow[];
  /** Indices, or -1. */
  readonly inForce: number;
  readonly chosen: number;
  summaryOf(row: StateRow): string;
  isElsewhere(row: StateRow): boolean;
  choose(row: StateRow): void;
  goTo(row: StateRow): void;
  remove(row: StateRow): void;
}

/** The list box of states. It renders only the rows in sight. */
export class StateList {
  readonly #viewport: RowViewport;
  /** The row that was last brought into sight, so that the user's own scrolling is left alone. */
  #revealed: string | undefined;
  #wanted: [key: string, index: number] | undefined;

  constructor(
    host: LitElement,
    private readonly view: View,
  ) {
    this.#viewport = new RowViewport(host);
  }

  render(graphicId: string, content: ListContent): unknown {
    const { rows, chosen, inForce } = content;
    const viewport = this.#viewport;
    const [start, end] = viewport.rowsToRender(rows.length);
    const index = chosen < 0 ? inForce : chosen;
    this.#wanted = [`${graphicId} ${index}`, Math.max(0, index)];
    return html`<div
      class="list"
      role="listbox"
      tabindex="0"
      aria-label=${this.view.phrases.states.list}
      aria-activedescendant=${start <= chosen && chosen < end ? `state-${chosen}` : nothing}
      ${ref(viewport.attach)}
      @scroll=${viewport.measure}
      @keydown=${(event: KeyboardEvent) => this.#press(event, content)}
    >
      <div class="rows" role="none" ${cssNumber('--_count', rows.length)} ${cssNumber('--_first', start)}>
        ${rows.slice(start, end).map((row, at) => this.#renderRow(row, start + at, content))}
      </div>
    </div>`;
  }

  updated(): void {
    const { element, rowHeight } = this.#viewport;
    const [key, index = 0] = this.#wanted ?? [];
    if (!element || key === this.#revealed || this.#viewport.height === 0) return;
    this.#revealed = key;
    element.scrollTop = clamp(
      element.scrollTop,
      (index + 1) * rowHeight - element.clientHeight,
      index * rowHeight,
    );
  }

  #renderRow(row: StateRow, index: number, content: ListContent): unknown {
    const { time, step, course } = headingOf(this.view, row);
    const summary = content.summaryOf(row);
    return html`<div
      id="state-${index}"
      class="state ${row.fault ? 'is-faulty' : content.isElsewhere(row) ? 'is-elsewhere' : ''}"
      role="option"
      aria-selected=${index === content.chosen}
      aria-current=${index === content.inForce ? 'time' : nothing}
      aria-posinset=${index + 1}
      aria-setsize=${content.rows.length}
      @click=${() => content.choose(row)}
      @dblclick=${() => content.goTo(row)}
    >
      <div class="when"><b>${time}</b> <span>${step}</span> ${course && html`<i>${course}</i>`}</div>
      <div class="what" title=${summary}>${summary}</div>
    </div>`;
  }

  #press(event: KeyboardEvent, content: ListContent): void {
    const { rows, chosen, inForce } = content;
    const strides: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: 5,
      PageUp: -5,
      End: Infinity,
      Home: -Infinity,
    };
    const [stride, row] = [strides[event.key], rows[chosen]];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (stride) {
      const index = row || !Number.isFinite(stride) ? chosen + stride : inForce;
      content.choose(rows[clamp(index, 0, rows.length - 1)]!);
    } else if (event.key === 'Enter') {
      if (row) content.goTo(row);
    } else if (event.key === 'Delete' || event.key === 'Backspace') {
      // Passed on, the key would delete the graphic.
      if (row) content.remove(row);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
