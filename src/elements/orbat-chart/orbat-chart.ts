import { define } from '../binding/define.js';
import { FeOrbatChart } from './orbat-chart.component.js';

define('fe-orbat-chart', FeOrbatChart);

declare global {
  interface HTMLElementTagNameMap {
    'fe-orbat-chart': FeOrbatChart;
  }
}
