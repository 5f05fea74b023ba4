const point = (...coordinates) => ({ type: 'Point', coordinates });

const unit = (id, name, sidc, place, states, fields = {}) => ({
  type: 'add',
  graphic: { id, sidc, geometry: point(...place), labels: { uniqueDesignation: name }, states, ...fields },
});

/** The changes that make a plan with three phases, of which the second has a view and hides the enemy, and two courses. */
export const briefingPlan = [
  { type: 'add-layer', layer: { id: 'enemy', name: 'Opposing force', order: 'a1' } },
  {
    type: 'update-settings',
    fields: {
      name: 'Iron Ford',
      startTime: 'PT0S',
      courses: {
        north: { name: 'Northern hook', order: 'a0' },
        south: { name: 'Southern hook', order: 'a1' },
      },
      steps: {
        one: {
          name: 'Approach',
          time: 'PT1H',
          notes: 'Move to the line of departure.\n\nKeep radio silence.',
        },
        two: {
          name: 'Crossing',
          time: 'PT2H',
          view: [10.15, 49.98, 10.35, 50.08],
          layers: { enemy: { hidden: true } },
        },
        three: { name: 'Assault', time: 'PT4H', notes: 'Seize the heights from the Redcoats.' },
        feint: { name: 'Feint', time: 'PT3H', course: 'south' },
      },
    },
  },
  unit(
    'tanks',
    'Tanks',
    'SFGPUCA----F---',
    [10, 50],
    {
      a: { time: 'PT1H', departs: 'PT0S', geometry: point(10.1, 50) },
      b: { time: 'PT2H', geometry: point(10.25, 50.03), via: [[10.18, 49.99]] },
      c: { time: 'PT4H', geometry: point(10.4, 50.1), course: 'north' },
    },
    { layer: 'default' },
  ),
  unit(
    'rifles',
    'Rifles',
    'SFGPUCI----F---',
    [10, 50.08],
    { a: { time: 'PT1H', departs: 'PT0S', geometry: point(10.12, 50.1) } },
    { layer: 'default' },
  ),
  unit(
    'foe',
    'Redcoats',
    'SHGPUCI----F---',
    [10.33, 50.06],
    { a: { time: 'PT4H', departs: 'PT2H', geometry: point(10.55, 50.14) } },
    { layer: 'enemy' },
  ),
];
