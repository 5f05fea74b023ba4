import { html, nothing } from 'lit';
import { until } from 'lit/directives/until.js';
import { lazy } from '../../async/lazy.js';
import type { Handover } from '../../handover/handover.js';
import type { View } from '../shared/controls.js';

export const captions = lazy(() => import('./moment-caption.js'));

/** Says which moment a page or a file is going to show. */
export const renderMoment = (view: View, handover: Handover): unknown =>
  handover.moment
    ? html`<p>
        ${until(captions.use(({ momentCaption }) => view.phrases.handover.shows(momentCaption(view, handover))))}
      </p>`
    : nothing;
