import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { english } from '../../src/elements/phrases/en/index.js';
import { expandExtent, extentOf, extentsIntersect, holds } from '../../src/geometry/extent.js';
import { HierarchyIndex, MAX_DEPTH, relationships } from '../../src/model/hierarchy.js';
import { graphicsIn } from '../../src/model/overlay-store.js';
import { keyOf } from '../../src/print/chart/chart-key.js';
import { layOutChart } from '../../src/print/chart/chart-layout.js';
import { LEAST_SCALE, planSheets } from '../../src/print/chart/chart-sheets.js';
import { chartTreeOf, drawnUnitsOf, MAX_CHART_UNITS, unitsUnder } from '../../src/print/chart/chart-tree.js';
import { estimatedWidth } from '../../src/text/text-width.js';

const phrases = {
  ...english.chart.drawn,
  relationships: english.relationships,
  sheet: english.print.page.sheet,
};
const style = { phrases, standard: undefined, measure: estimatedWidth };

const CODES = [
  'SFGPUCI----E---',
  'SHGPUCA---AF---',
  'SNGDUCF---BH---',
  'SUAPMF---------',
  '10033000001202030000',
  'nonsense',
];
const NAMES = [
  '',
  'A',
  '2nd Bn Scots Guards',
  'механизированный батальон',
  '第四机械化步兵营第一梯队',
  'W'.repeat(300),
  'a\nb '.repeat(40),
];

function randomFrom(seed) {
  return (below) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * below);
}

const unit = (id, parent = undefined, fields = {}) => ({
  id,
  kind: 'unit',
  order: id,
  geometry: null,
  sidc: CODES[0],
  parent,
  ...fields,
});

/** Bushy, flat or deep, as the seed has it. */
function randomUnits(seed, most) {
  const random = randomFrom(seed * 7919);
  const pick = (items) => items[random(items.length)];
  const parentOf = pick([
    (n) => random(n),
    (n) => random(Math.min(n, 4)),
    (n) => Math.max(0, n - 1 - random(3)),
    (n) => random(Math.ceil(n / 5)),
  ]);
  const depths = [0];
  return Array.from({ length: 1 + random(most) }, (_, index) => {
    const wanted = index > 0 ? parentOf(index) : undefined;
    const parent = depths[wanted] === MAX_DEPTH - 1 ? 0 : wanted;
    if (index > 0) depths.push(depths[parent] + 1);
    return unit(`u${index}`, parent === undefined ? undefined : `u${parent}`, {
      sidc: pick(CODES),
      labels: { uniqueDesignation: pick(NAMES) },
      relationship: random(4) === 0 ? pick([...relationships, 'a made-up relationship', 7]) : undefined,
      resources: random(3) === 0 ? { a: { type: 'personnel', name: 'All', authorized: 1000 } } : undefined,
    });
  });
}

function treeOf(units, { downTo = 'all', personnel = true, without = [] } = {}) {
  const graphicsOf = (list) => graphicsIn(new Map(list.map((each) => [each.id, each])));
  const source = {
    graphics: graphicsOf(units.filter(({ id }) => !without.includes(id))),
    hierarchy: new HierarchyIndex(graphicsOf(units)),
  };
  return chartTreeOf(source, units[0], { downTo, personnel });
}

const idsOf = (units) => units.map(({ graphic }) => graphic.id);
const extentOfLine = ({ from, to }) => extentOf([from, to]);
const touch = (a, b) => extentsIntersect(expandExtent(a, 0.01), b);

function assertSound(chart, head, name) {
  const { units, labels, lines, width, height } = chart;
  assert.deepEqual(idsOf(units.map((placed) => placed.unit)), idsOf(drawnUnitsOf(head)), name);
  const boxes = [...units, ...labels].map(({ box }) => box);
  const strokes = lines.map(extentOfLine);
  for (const box of [...boxes, ...strokes])
    assert.ok(holds([-0.01, -0.01, width + 0.01, height + 0.01], box), name);
  boxes.forEach((box, index) =>
    assert.ok(!boxes.slice(0, index).some((other) => touch(box, other)), `${name}: overlap`),
  );

  const outlineOf = ({ block: { outline }, at: [x, y] }) =>
    outline.map((edge, side) => edge + (side % 2 ? y : x));
  const textsOf = ({ block, box, at }) =>
    block.texts.map(({ x, y, size }) => [at[0] + x, at[1] + y - size, box[2], at[1] + y]);
  const inked = [
    ...units.map((placed) => expandExtent(outlineOf(placed), -0.1)),
    ...units.flatMap(textsOf),
    ...labels.map(({ box }) => box),
  ];
  for (const stroke of strokes)
    assert.ok(!inked.some((box) => touch(box, stroke)), `${name}: a line crosses something`);

  // Following the lines from a formation must lead to its members, and to no other unit.
  for (const placed of units.filter((each) => each.unit.members.length > 0)) {
    const [, , , bottom] = outlineOf(placed);
    const reached = new Set(
      strokes.filter((stroke) => touch(stroke, [placed.at[0], bottom, placed.at[0], bottom])),
    );
    for (const stroke of reached) for (const other of strokes) if (touch(stroke, other)) reached.add(other);
    const ends = units.filter(
      (other) => other !== placed && [...reached].some((stroke) => touch(stroke, outlineOf(other))),
    );
    assert.deepEqual(idsOf(ends.map((end) => end.unit)), idsOf(placed.unit.members), name);
    assert.ok(
      ends.every((end) => end.parent === placed && end.at[1] > placed.at[1]),
      name,
    );
  }
}

describe('the layout of a chart', () => {
  it('draws each unit once, joined to its own parent, and lets nothing collide', () => {
    for (let seed = 1; seed <= 40; seed++) {
      const { head } = treeOf(randomUnits(seed, 70), { downTo: ['all', 2, 'battalion', 'all'][seed % 4] });
      const arrangement = { stackedLevels: 1 + (seed % 3), width: seed % 5 === 0 ? 700 : undefined };
      assertSound(
        layOutChart(head, { ...style, standard: seed % 2 ? 'APP-6' : '2525' }, arrangement),
        head,
        `seed ${seed}`,
      );
    }
  });

  it('puts formations side by side, stacks the last level, and gathers 40 direct members into stacks', () => {
    const battalions = ['1', '2', '3'].flatMap((id) => [
      unit(id, 'top'),
      ...['A', 'B'].map((name) => unit(id + name, id)),
    ]);
    const { units } = layOutChart(treeOf([unit('top'), ...battalions]).head, style);
    const at = Object.fromEntries(units.map((placed) => [placed.unit.graphic.id, placed.at]));
    assert.deepEqual(
      [at[1][1], at[2][1], at[2][0], at['1A'][0]],
      [at[3][1], at[3][1], at.top[0], at['1B'][0]],
    );
    const flat = layOutChart(
      treeOf([unit('top'), ...Array.from({ length: 40 }, (_, n) => unit(`m${n}`, 'top'))]).head,
      style,
    );
    assert.equal(new Set(flat.units.slice(1).map((placed) => placed.at[0])).size, 7);
  });

  it('shows a relationship by its line and its abbreviation, and explains it in the key', () => {
    const members = ['direct-support', 'opcon', 'assigned', undefined].map((relationship, n) =>
      unit(`m${n}`, 'top', { relationship }),
    );
    const { head } = treeOf([unit('top', undefined, { relationship: 'tacon' }), ...members]);
    const { lines, labels, units } = layOutChart(head, style);
    assert.deepEqual(
      labels.map(({ text }) => text),
      ['DS', 'OPCON', 'Asg'],
    );
    assert.deepEqual(
      units.slice(1).map(({ at }) => lines.find(({ from, to }) => from[0] === at[0] && to[0] === at[0]).line),
      ['dotted', 'dashed', 'solid', 'solid'],
    );
    assert.deepEqual(
      keyOf(drawnUnitsOf(head), phrases).map(({ meaning }) => meaning),
      ['Organic', 'Assigned', 'Operational control', 'Direct support'],
    );
  });
});

describe('what a chart holds', () => {
  const personnel = (authorized, onHand) => ({
    a: { type: 'personnel', name: 'All', authorized, onHand },
    b: { type: 'equipment', name: 'Truck', authorized: 9 },
  });
  const brigade = [
    unit('bde', undefined, { sidc: 'SFGPUCI----H---' }),
    unit('bn', 'bde', { sidc: 'SFGPUCI----F---', resources: personnel(50, 40) }),
    unit('coy', 'bn'),
    unit('pl', 'coy', { sidc: 'SFGPUCI----D---', resources: personnel(30) }),
    unit('staff', 'bde', { sidc: 'SFGPUCI--------' }),
    unit('staff-pl', 'staff', { sidc: 'SFGPUCI----D---' }),
  ];
  const summaryOf = (options) =>
    drawnUnitsOf(treeOf(brigade, options).head)
      .map(({ graphic, cutOff }) => `${graphic.id}+${cutOff}`)
      .join(' ');

  it('goes down to an echelon or a level, and counts the rest', () => {
    assert.equal(summaryOf({ downTo: 'company' }), 'bde+0 bn+0 coy+1 staff+1');
    assert.equal(summaryOf({ downTo: 'platoon' }), 'bde+0 bn+0 coy+0 pl+0 staff+0 staff-pl+0');
    assert.equal(summaryOf({ downTo: 'corps' }), 'bde+0 bn+2 staff+1');
    assert.equal(summaryOf({ downTo: 2 }), 'bde+0 bn+0 coy+1 staff+0 staff-pl+0');
  });

  it('sums personnel that is cut off, but neither counts nor sums what is left out', () => {
    assert.deepEqual(treeOf(brigade, { downTo: 1 }).head.personnel, {
      onHand: 70,
      authorized: 80,
      isPartial: true,
    });
    const { head, stranded } = treeOf(brigade, { downTo: 1, without: ['coy'] });
    assert.deepEqual(
      [head.personnel, unitsUnder(head), stranded],
      [{ onHand: 40, authorized: 50, isPartial: true }, 3, 1],
    );
  });

  it('marks a total that lacks some units, and gives none without a figure', () => {
    const units = drawnUnitsOf(treeOf(brigade.with(4, { ...brigade[4], resources: personnel() })).head);
    assert.deepEqual(
      units.map(({ personnel }) => personnel && `${personnel.onHand}${personnel.isPartial ? '*' : ''}`),
      ['70*', '70', '30', '30', undefined, undefined],
    );
    assert.equal(keyOf(units, phrases).at(-1).sign, '*');
  });

  it('cuts a huge formation at a level, or else within its first', () => {
    const many = (parentOf) => [
      unit('u0'),
      ...Array.from({ length: 3000 }, (_, n) => unit(`u${n + 1}`, `u${parentOf(n)}`)),
    ];
    for (const [parentOf, drawn] of [
      [(n) => Math.floor(n / 10), 1111],
      [() => 0, MAX_CHART_UNITS],
    ]) {
      const { head, isLimited } = treeOf(many(parentOf));
      assert.deepEqual([drawnUnitsOf(head).length, unitsUnder(head), isLimited], [drawn, 3000, true]);
    }
  });
});

describe('the sheets of a chart', () => {
  it('hold every unit under its parent at a legible size, and their references lead to it', () => {
    let split = 0;
    for (let seed = 1; seed <= 12; seed++) {
      const [units, room] = [randomUnits(seed, 160), seed % 2 ? [1050, 620] : [720, 950]];
      const sheets = planSheets(treeOf(units).head, style, room);
      const idsOn = (number) => sheets[number - 1].chart.units.map((placed) => placed.unit.graphic.id);
      const [linked, referredTo] = [new Set(['u0']), new Set([1])];
      for (const { chart, scale } of sheets) {
        assert.ok(scale >= LEAST_SCALE, `seed ${seed}`);
        assert.ok(
          chart.width * scale < room[0] + 0.01 && chart.height * scale < room[1] + 0.01,
          `seed ${seed}`,
        );
        for (const {
          unit: { graphic, reference },
          parent,
        } of chart.units) {
          if (parent) assert.equal(parent.unit.graphic.id, graphic.parent);
          if (parent) linked.add(graphic.id);
          if (reference) assert.ok(idsOn(reference.sheet).includes(graphic.id), `seed ${seed}`);
          if (reference && reference.type !== 'from') referredTo.add(reference.sheet);
        }
      }
      assert.deepEqual([linked.size, referredTo.size], [units.length, sheets.length], `seed ${seed}`);
      split += Number(sheets.length > 1);
    }
    assert.ok(split >= 6);
  });
});
