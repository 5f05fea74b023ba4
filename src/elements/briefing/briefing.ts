import { define } from '../binding/define.js';
import { FeBriefing } from './briefing.component.js';

define('fe-briefing', FeBriefing);

declare global {
  interface HTMLElementTagNameMap {
    'fe-briefing': FeBriefing;
  }
}
