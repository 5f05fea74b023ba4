// The keys and buttons that indent the lines of a text box.

/** Typing a long text in takes the browser seconds. */
const LONGEST_TYPED = 5000;

/** Replaces the selection as typing would, so that the box's own undo takes it back. */
export function typeInto(box: HTMLTextAreaElement, text: string): void {
  box.focus();
  if (text.length <= LONGEST_TYPED && box.ownerDocument.execCommand('insertText', false, text)) return;
  box.setRangeText(text, box.selectionStart, box.selectionEnd, 'end');
  box.dispatchEvent(new Event('input'));
}

const startOfLine = (text: string, at: number): number => (at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1);

/** A tab, unless the text is indented with spaces. */
const stepOf = (text: string): string =>
  /^\t/m.test(text) ? '\t' : (/^ {2,8}(?=\S)/m.exec(text)?.[0] ?? '\t');

/** Moves the lines of the selection one level in or out, and returns whether any moved. */
export function shiftLines(box: HTMLTextAreaElement, direction: 'in' | 'out'): boolean {
  const { value, selectionStart, selectionEnd } = box;
  const step = stepOf(value);
  const start = startOfLine(value, selectionStart);
  const lineEnd = value.indexOf('\n', Math.max(selectionStart, selectionEnd - 1));
  const end = lineEnd < 0 ? value.length : lineEnd;
  const oneStep = new RegExp(`^(\\t|[ \u00a0]{1,${step === '\t' ? 4 : step.length}})`);
  const lines = value.slice(start, end).split('\n');
  const shifted = lines.map((line) => (direction === 'in' ? step + line : line.replace(oneStep, '')));
  const text = shifted.join('\n');
  const growth = text.length - (end - start);
  if (growth === 0) return false;
  box.setSelectionRange(start, end);
  typeInto(box, text);
  const first = Math.max(start, selectionStart + shifted[0]!.length - lines[0]!.length);
  box.setSelectionRange(first, Math.max(first, selectionEnd + growth));
  return true;
}

/** Tab leaves an empty box, and Shift+Tab a line that is not indented, so that neither holds the focus for good. */
export function indentOnTab(event: KeyboardEvent): void {
  const box = event.currentTarget as HTMLTextAreaElement;
  if (event.key !== 'Tab' || event.ctrlKey || event.altKey || event.metaKey || box.value === '') return;
  if (shiftLines(box, event.shiftKey ? 'out' : 'in')) event.preventDefault();
}

/** For `beforeinput`, since a phone's keyboard may not name its keys. */
export function keepIndent(event: InputEvent): void {
  if (event.inputType !== 'insertLineBreak') return;
  const box = event.currentTarget as HTMLTextAreaElement;
  const { value, selectionStart } = box;
  const indent = /^[^\S\n]*/.exec(value.slice(startOfLine(value, selectionStart), selectionStart))![0];
  if (indent === '') return;
  event.preventDefault();
  typeInto(box, `\n${indent}`);
}

/** Counted from 1. */
export const lineOfCaret = ({ value, selectionStart }: HTMLTextAreaElement): number =>
  value.slice(0, selectionStart).split('\n').length;

/** Puts the caret at the end of a line, and brings that into view. */
export function goToLine(box: HTMLTextAreaElement, number: number): void {
  const lines = box.value.split('\n');
  const end = lines.slice(0, number).join('\n').length;
  box.setSelectionRange(end, end);
  box.scrollTop = (box.scrollHeight * number) / lines.length - box.clientHeight / 2;
}
