import { html, nothing, type CSSResultGroup, type LitElement } from 'lit';
import { lazy, type Lazy } from '../../async/lazy.js';
import type { BasicPhrases } from '../phrases/phrases.js';
import { addStyles } from './add-styles.js';

/**
 * A `lazy` value that a template reads, such as a catalogue or an element's body. The element renders again when it
 * has arrived or failed, and adopts its `styles`, if it has any.
 */
export class LazyValue<Value extends object> {
  readonly #lazy: Lazy<Value>;

  constructor(
    private readonly host: Pick<LitElement, 'requestUpdate' | 'shadowRoot'>,
    fetch: () => Promise<Value>,
  ) {
    this.#lazy = lazy(async () => {
      const value: Value & { readonly styles?: CSSResultGroup } = await fetch();
      if (value.styles) addStyles(host, value.styles);
      return value;
    });
  }

  /** The value if it has arrived. Reading it fetches nothing. */
  get loaded(): Value | undefined {
    return this.#lazy.value;
  }

  get failed(): boolean {
    return this.#lazy.hasFailed;
  }

  /** For something that the user asked for. It tries again after a failure. */
  load(): Promise<Value> {
    const loading = this.#lazy.load();
    const render = (): void => this.host.requestUpdate();
    if (!this.loaded) loading.then(render, render);
    return loading;
  }

  /** For a template: undefined until it has arrived. It does not try again, since a failure causes a render. */
  get(): Value | undefined {
    if (!this.loaded && !this.failed) void this.load();
    return this.loaded;
  }

  /** What to show in the value's place until then. */
  placeholder({ map }: BasicPhrases): unknown {
    return this.failed
      ? html`<section><p class="error" role="alert">${map.notLoaded}</p></section>`
      : nothing;
  }
}
