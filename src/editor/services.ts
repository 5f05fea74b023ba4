import type { Editor } from './editor.js';
import type { Service } from './extension.js';

/** Keeps an editor's services running for as long as they are among its extensions. */
export class Services {
  readonly #stops = new Map<Service, (() => void) | void>();

  constructor(private readonly editor: Editor) {}

  /** A service may add or remove extensions as it starts or stops, which calls this again. */
  update(): void {
    const { editor } = this;
    const isInstalled = (service: Service): boolean => editor.extensions('service').includes(service);
    for (const [service, stop] of this.#stops) {
      if (isInstalled(service)) continue;
      this.#stops.delete(service);
      if (stop) editor.callExtension(service, stop);
    }
    for (const service of editor.extensions('service')) {
      if (this.#stops.has(service) || !isInstalled(service)) continue;
      this.#stops.set(service, undefined);
      this.#stops.set(
        service,
        editor.callExtension(service, () => service.start(editor)),
      );
      if (!isInstalled(service)) this.update();
    }
  }
}
