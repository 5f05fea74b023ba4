import type { ReactiveControllerHost } from 'lit';
import type { BasicView } from '../shared/controls.js';

/** The files that become a layer when they are dropped, by the command that makes it. Any other is opened. */
const layerFiles = [
  ['add-scan', /\.(png|jpe?g)$/i],
  ['add-terrain', /\.(tiff?|asc|dt[012])$/i],
] as const;

/** Takes the files that are dropped on a map. */
export class FileDrop {
  #isOver = false;

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly view: () => BasicView | undefined,
  ) {
    // An element that is made on a server cannot listen.
    host.addEventListener?.('dragover', (event) => this.#dragOver(event));
    host.addEventListener?.('dragleave', () => this.#show(false));
    host.addEventListener?.('drop', (event) => this.#drop(event));
  }

  /** Whether files that would be taken are held over the map. */
  get isOver(): boolean {
    return this.#isOver;
  }

  #show(isOver: boolean): void {
    if (isOver !== this.#isOver) this.host.requestUpdate();
    this.#isOver = isOver;
  }

  #dragOver(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // Left alone, even a read-only map would be replaced by the browser's own view of the file.
    event.preventDefault();
    this.#show(this.view()?.editor.can('open') ?? false);
    event.dataTransfer.dropEffect = this.#isOver ? 'copy' : 'none';
  }

  #drop(event: DragEvent): void {
    this.#show(false);
    const files = [...(event.dataTransfer?.files ?? [])];
    const [file] = files;
    if (!file) return;
    event.preventDefault();
    const view = this.view();
    const [command] =
      layerFiles.find(
        ([id, pattern]) => view?.editor.can(id) && files.some(({ name }) => pattern.test(name)),
      ) ?? [];
    view?.request(command ?? 'open', command ? { files } : { file });
  }
}
