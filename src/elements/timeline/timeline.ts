import { define } from '../binding/define.js';
import { FeTimeline } from './timeline.component.js';

define('fe-timeline', FeTimeline);

declare global {
  interface HTMLElementTagNameMap {
    'fe-timeline': FeTimeline;
  }
}
