import { zoomToGraphics } from '../../editor/commands/view-commands.js';
import { formationOf } from '../../model/hierarchy.js';
import { withDistinctNames } from '../../model/layer-names.js';
import { isLayerShown, isSelectable } from '../../shown/editability.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { displayFor } from '../map/display-for.js';
import type { View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { graphicTypeName } from '../shared/kind-name.js';
import { graphicIcon } from '../table/graphic-icon.js';
import { absenceOf } from './absence.js';
import { findByName, type NamedGraphic } from './graphic-names.js';
import { searchKey, type Result, type ResultGroup } from './results.js';
import { symbolThumbnail, symbolWords } from './symbol-results.js';

const MOST_GRAPHICS = 8;

export function graphicResults(
  host: Element,
  view: View,
  vocabulary: Vocabulary,
  index: readonly NamedGraphic[],
  text: string,
): ResultGroup {
  const { editor, phrases } = view;
  const { state } = editor;
  const resultFor = ({ graphic: indexed, name, key }: NamedGraphic): Result => {
    const graphic = state.present.graphics.get(indexed.id) ?? indexed;
    const { id, sidc, labels } = graphic;
    const absence = () => absenceOf(view, state.graphics.get(id) ?? indexed);
    const when = absence()?.text;
    const layer = withDistinctNames(state.layers).find((other) => other.id === graphic.layer)?.name ?? '';
    const words = sidc
      ? Object.values(symbolWords(view, vocabulary, sidc))
      : [graphicTypeName(phrases, graphic)];
    const cautions = [
      !isLayerShown(state, graphic.layer) && phrases.search.onHiddenLayer(layer),
      !when && !state.visible.graphics.get(id) && phrases.search.inHiddenFormation,
      !isSelectable(state, graphic) && phrases.search.onLockedLayer(layer),
      !when && !graphic.geometry && phrases.search.noPosition,
    ];
    return {
      name,
      picture: sidc ? symbolThumbnail(view, sidc) : icon(graphicIcon(graphic)),
      detail: [when, labels?.higherFormation, ...words].filter(Boolean).join(' · '),
      caution: cautions.find(Boolean) || undefined,
      isExact: key === searchKey(text),
      choose() {
        const options = absence()?.options;
        if (options) view.request('set-view-options', options);
        const found = state.present.graphics.get(id) ?? graphic;
        // What was selected before must not pass for what was found.
        view.request('select', {
          ids: state.present.graphics.get(id) && isSelectable(state, found) ? [id] : [],
        });
        zoomToGraphics(
          displayFor(host, editor)?.map().camera,
          found.geometry ? [found] : formationOf(state.present, found),
        );
      },
    };
  };
  const { found, total } = findByName(index, text, MOST_GRAPHICS);
  const note = total > found.length ? phrases.search.moreGraphics(total - found.length) : undefined;
  return { id: 'graphics', results: found.map(resultFor), note };
}
