import { define } from '../binding/define.js';
import { FeSearch } from './search.component.js';

define('fe-search', FeSearch);

declare global {
  interface HTMLElementTagNameMap {
    'fe-search': FeSearch;
  }
}
