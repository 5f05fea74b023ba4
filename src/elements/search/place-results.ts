import { Crosshair } from 'lucide';
import { formatCoordinate } from '../../crs/format-coordinate.js';
import { parseCoordinateNear } from '../../crs/parse-coordinate.js';
import { goToPlace } from '../coordinates/go-to-place.js';
import { displayFor } from '../map/display-for.js';
import { localizedMessage } from '../phrases/phrases.js';
import type { View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import type { ResultGroup } from './results.js';

/** The place that the text gives or, if it looks like coordinates and is none, a note that says what is wrong. */
export function placeResults(host: Element, view: View, text: string): ResultGroup {
  const { editor, phrases } = view;
  const camera = displayFor(host, editor)?.map().camera;
  const place = camera && parseCoordinateNear(text, camera.center());
  if (!place?.ok) {
    const isMeant = place && place.code !== 'coordinate-unrecognized';
    return { id: 'place', results: [], note: isMeant ? localizedMessage(phrases, place) : undefined };
  }
  const detail = (['dd', 'mgrs'] as const)
    .map((notation) => formatCoordinate(place.position, notation, { spaced: true }))
    .join(' · ');
  const choose = () => goToPlace(host, view, place, text);
  return {
    id: 'place',
    results: [{ name: phrases.search.goTo(text), picture: icon(Crosshair), detail, choose }],
  };
}
