// What a letter typed into the search box costs among 100,000 named units, beside comparing each name afresh.
import { findByName, indexNames } from '../src/elements/search/graphic-names.js';

const [COUNT, ROUNDS] = [100_000, 9];
const TYPED = ['p', 'pz', 'pzg', 'pzgren 4', 'pzgren 471'];
const STEMS = ['PzGren', 'Jäger', 'Mech Inf', 'Génie'];

const graphics = Array.from({ length: COUNT }, (_, index) => ({
  kind: 'unit',
  labels: { uniqueDesignation: `${STEMS[index % STEMS.length]} ${index}` },
}));

const plain = (text) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

function medianCost(work) {
  const costs = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return costs.sort((a, b) => a - b)[ROUNDS >> 1];
}

export default async function search() {
  const perLetter = (find) => medianCost(() => TYPED.forEach(find)) / TYPED.length;
  const index = indexNames(graphics);
  const afresh = perLetter((text) =>
    graphics.filter(({ labels }) => plain(labels.uniqueDesignation).includes(text)),
  );
  const costs = {
    'The first letter': medianCost(() => findByName(indexNames(graphics), TYPED[0], 8)),
    'Each further letter': perLetter((text) => findByName(index, text, 8)),
  };
  return Object.entries(costs).map(([name, cost]) => ({
    name: `${name}, among 100,000 names`,
    baseline: 'a filter over all names',
    ratio: afresh / cost,
    medians: [cost, afresh],
  }));
}
