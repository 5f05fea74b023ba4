// All that a map does for time besides drawing the present graphics. It loads once an overlay has times or courses.
import { html, nothing, render, type ReactiveController } from 'lit';
import { unByKey } from 'ol/Observable.js';
import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import { stepName } from '../../features/time/step-name.js';
import { MovementLayers } from '../../map/movement/movement-layers.js';
import { OpenDifferences } from '../../map/movement/open-differences.js';
import type { RouteTexts } from '../../map/movement/route-labels.js';
import type { OverlayMap } from '../../map/overlay-map.js';
import { coursesOf } from '../../model/time/steps.js';
import { problemOf } from '../../problems/problem.js';
import { placesThatDiffer } from '../../shown/movement/course-differences.js';
import { comparisonIn, ghostedPicture } from '../../shown/movement/ghosts.js';
import type { FeMap } from '../map/map.component.js';
import { allPhrases } from '../phrases/all-phrases.js';
import type { Phrases } from '../phrases/phrases.js';
import { addStyles } from '../shared/add-styles.js';
import type { BasicView } from '../shared/controls.js';
import { showTimeSign } from '../timeline/time-sign.js';
import { explainDeletions } from './deletion-notice.js';
import { movementStyles } from './movement.styles.js';
import type { OtherMap } from './other-map.js';
import { routeTexts } from './route-texts.js';
import { SplitView } from './split-view.js';

const otherMapCode = lazy(() => import('./other-map.js'));

/** A map is split into top and bottom if it is upright, or too narrow for two sides and high enough for two rows. */
const isSplitAcross = ({ offsetWidth: width, offsetHeight: height }: HTMLElement): boolean =>
  width < height || (width < 560 && height >= 280);

class MapMovement implements ReactiveController {
  /** The other map lies under the controls. The key follows the sign that names the time and the course. */
  readonly #side = Object.assign(document.createElement('div'), { className: 'movement' });
  readonly #key = this.#side.cloneNode() as HTMLElement;
  #other: OtherMap | undefined;
  #isAwaited = false;
  readonly #splitView: SplitView;
  readonly #openDifferences: OpenDifferences;

  constructor(
    private readonly host: FeMap,
    private readonly map: OverlayMap,
    private readonly editor: Editor,
    private readonly view: () => BasicView | undefined,
    private readonly signal: AbortSignal,
  ) {
    this.#splitView = new SplitView(map);
    this.#openDifferences = new OpenDifferences(editor, signal);
    explainDeletions(editor, () => this.#phrases, signal);
    const layers = new MovementLayers(map, editor, this.#textsOf(editor));
    if (!host.shadowRoot?.adoptedStyleSheets.includes(movementStyles.styleSheet!))
      addStyles(host, movementStyles);
    const key = map.ol.on('change:size', () => this.#other && host.requestUpdate());
    host.addController(this);
    host.requestUpdate();
    signal.addEventListener('abort', () => {
      unByKey(key);
      layers.remove();
      host.removeController(this);
      this.#split(false);
      this.#side.remove();
      this.#key.remove();
    });
    showTimeSign(host, view, signal);
    editor.redraw();
  }

  get #phrases(): Phrases | undefined {
    const view = this.view();
    return view && allPhrases(view.phrases);
  }

  get #isSideBySide(): boolean {
    return !this.signal.aborted && comparisonIn(this.editor.state)?.as === 'side-by-side';
  }

  /** The same object for as long as the language stays the same. */
  readonly #textsOf = (editor: Editor): (() => RouteTexts | undefined) => {
    let known: { phrases: Phrases; texts: RouteTexts } | undefined;
    return () => {
      const phrases = this.#phrases;
      if (phrases && phrases !== known?.phrases) known = { phrases, texts: routeTexts({ editor, phrases }) };
      return known?.texts;
    };
  };

  hostUpdate(): void {
    this.#openDifferences.follow(this.map.ol.getView(), this.#isSideBySide ? this.#other?.mirror : undefined);
  }

  hostUpdated(): void {
    const phrases = this.#phrases;
    if (!phrases) return;
    if (!this.#side.parentNode) {
      this.host.renderRoot.querySelector('.probes')?.after(this.#side);
      this.host.renderRoot.querySelector('.drop')?.before(this.#key);
    }
    if (this.#isSideBySide && !this.#other) this.#loadOtherMap();
    this.#split(this.#isSideBySide);
    this.#other?.follow();
    render(this.#other ? this.#renderSide(phrases) : nothing, this.#side);
    render(this.#renderKey(phrases), this.#key);
  }

  #loadOtherMap(): void {
    if (this.#isAwaited) return;
    this.#isAwaited = true;
    otherMapCode.load().then(
      ({ OtherMap }) => {
        this.#isAwaited = false;
        if (this.#isSideBySide) this.#other = new OtherMap(this.host, this.map, this.editor, this.#textsOf);
        this.host.requestUpdate();
      },
      (error: unknown) => {
        void this.editor.run('set-view-options', { compare: null });
        this.editor.report(problemOf(error));
        this.#isAwaited = false;
      },
    );
  }

  /** Gives the editable map half of the room or all of it. */
  #split(isSplit: boolean): void {
    if (!isSplit) this.#other = void this.#other?.remove();
    const surface = this.host.renderRoot.querySelector('.surface');
    const wasSplit = surface?.matches('.beside, .above');
    if (!surface || (!wasSplit && !this.#other)) return;
    const isNarrow = isSplitAcross(this.host);
    surface.classList.toggle('beside', isSplit && !isNarrow);
    surface.classList.toggle('above', isSplit && isNarrow);
    if (wasSplit === isSplit) return;
    if (isSplit) this.#splitView.halve(surface, placesThatDiffer(this.editor.state));
    else this.#splitView.restore(surface);
  }

  #courseName(id: string | undefined, { movement }: Phrases): string {
    return coursesOf(this.editor.state.settings).find((course) => course.id === id)?.name ?? movement.common;
  }

  #renderSide(phrases: Phrases) {
    const name = this.#courseName(comparisonIn(this.editor.state)?.course, phrases);
    return html`<div class="other-side" role="group" aria-label=${name}>
      ${this.#other!.element}
      <p class="side-title" part="comparison">${name} <small>· ${phrases.movement.lookOnly}</small></p>
    </div>`;
  }

  #renderKey(phrases: Phrases) {
    const [{ state }, words] = [this.editor, phrases.movement];
    const { isComparison, course, step, moment } = ghostedPicture(state) ?? {};
    if (moment === undefined) return nothing;
    const entry = (look: 'solid' | 'faint', name: string) =>
      html`<p><i class=${look} role="img" aria-label=${words[look]}></i>${name}</p>`;
    const previous = step ? stepName(state.settings, step, course) : words.start;
    return html`<div class="ghost-key" part="comparison" role="group" aria-label=${words.key}>
      ${isComparison ? entry('solid', this.#courseName(state.viewOptions.course, phrases)) : nothing}
      ${entry('faint', isComparison ? this.#courseName(course, phrases) : previous)}
    </div>`;
  }
}

export const showMovement = (...given: ConstructorParameters<typeof MapMovement>): void =>
  void new MapMovement(...given);
