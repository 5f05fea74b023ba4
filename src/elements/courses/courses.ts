import { define } from '../binding/define.js';
import { FeCourses } from './courses.component.js';

define('fe-courses', FeCourses);

declare global {
  interface HTMLElementTagNameMap {
    'fe-courses': FeCourses;
  }
}
