import { clamp } from '../../geometry/numbers.js';
import { pixelIn } from './page-scale.js';

/**
 * Drags a row of a list by its grip. The other rows make way, and nothing changes until the drop, which is told
 * the row's new index. Escape or a lost pointer calls it off.
 */
export function dragRow(press: PointerEvent, drop: (index: number) => void): void {
  const grip = press.currentTarget as HTMLElement;
  const row = grip.closest('li');
  if (!row || press.button !== 0) return;
  const list = row.parentElement!;
  const rows = [...list.children] as HTMLElement[];
  const from = rows.indexOf(row);
  // Measured from the list, so that scrolling during the drag does no harm.
  const inList = (clientY: number): number => pixelIn(list, { clientX: 0, clientY })[1];
  const tops = rows.map((other) => inList(other.getBoundingClientRect().top));
  const [start, top, height] = [inList(press.clientY), tops[from]!, row.offsetHeight];
  let to = from;
  const move = ({ clientY }: PointerEvent): void => {
    const shift = clamp(inList(clientY) - start, -top, list.offsetHeight - top - height);
    to = from;
    rows.forEach((other, index) => {
      const middle = tops[index]! + other.offsetHeight / 2;
      const isPassed = index < from ? top + shift < middle : index > from && top + height + shift > middle;
      const way = isPassed ? Math.sign(index - from) : 0;
      to += way;
      other.style.translate = `0 ${other === row ? shift : -way * height}px`;
    });
    row.scrollIntoView({ block: 'nearest' });
  };
  const listening = new AbortController();
  const end = (): void => {
    listening.abort();
    row.classList.remove('dragged');
    for (const other of rows) other.style.translate = '';
  };
  const release = (): void => {
    end();
    if (to !== from) drop(to);
  };
  const escape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    end();
  };
  const { signal } = listening;
  grip.setPointerCapture(press.pointerId);
  row.classList.add('dragged');
  grip.addEventListener('pointermove', move, { signal });
  grip.addEventListener('pointerup', release, { signal });
  grip.addEventListener('lostpointercapture', end, { signal });
  grip.ownerDocument.addEventListener('keydown', escape, { signal, capture: true });
}
