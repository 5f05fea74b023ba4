import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { childOf, childrenOf, markupOf, textAt } from '../../src/xml/element.js';
import { parseXml } from '../../src/xml/parse.js';
import { outlineXml, streamXml } from '../../src/xml/stream.js';

const isItem = ({ name }) => name === 'item';
const list = (count) => ({
  text: `<a><list>\n${'<item n="1"><b>x &amp; y</b></item>\n'.repeat(count)}<name>late</name></list></a><?note end?>`,
});

describe('XML as a stream', () => {
  it('hands over every item whole, and keeps none', async () => {
    const texts = [];
    const { root } = await streamXml(list(5000), isItem, {}, (item) => void texts.push(textAt(item, 'b')));
    assert.deepEqual(texts, Array(5000).fill('x & y'));
    assert.equal(childOf(root, 'list').children.length, 2);
  });

  it('gives an item what comes after it, once the outline is read', async () => {
    const xml = await outlineXml(list(5000), isItem, {});
    assert.deepEqual([xml.itemCount, xml.instructions.get('note')], [5000, 'end']);
    const seen = new Set();
    await xml.forEachItem({}, (item) => void seen.add(`${textAt(item, 'b')} ${textAt(item.parent, 'name')}`));
    assert.deepEqual([...seen], ['x & y late']);
  });

  it('can be cancelled before the end is parsed', async () => {
    let count = 0;
    const onProgress = (fraction) => assert.ok(fraction < 0.5, 'cancelled');
    await assert.rejects(
      streamXml(list(20_000), isItem, { onProgress }, () => void (count += 1)),
      /cancelled/,
    );
    assert.ok(count > 0 && count < 15_000);
  });
});

describe('broken XML', () => {
  it('is refused with its line, blank lines before the declaration included', () => {
    assert.throws(() => parseXml('\n\n<?xml version="1.0"?>\n<a>\n<b></a>'), {
      code: 'damaged-xml',
      params: { line: 5, cause: 'unexpected close tag' },
    });
  });

  it('is refused at the line of a bare ampersand', () => {
    for (const rest of ['<c/>', '<c>x; y</c>'])
      assert.throws(() => parseXml(`<a>\n<b>R&D</b>\n\n${rest}\n</a>`), {
        code: 'damaged-xml',
        message: /line 2: .*&amp;/,
      });
  });

  it('is cut short wherever it stops', () => {
    const text = '<a b="c"><![CDATA[d]]><e>&amp;</e><!-- f --></a>';
    for (let length = 1; length < text.length; length += 1)
      assert.throws(() => parseXml(text.slice(0, length)), { code: 'file-cut-short' });
  });
});

it('writes an element back with its order, and the namespaces that it uses', () => {
  const root = parseXml(
    '<a xmlns="u:a" xmlns:s="u:s" xmlns:t="u:t"><b z="1" s:y="&lt;">one<s:c/>two</b></a>',
  );
  assert.equal(
    markupOf(childrenOf(root)[0]),
    '<b xmlns="u:a" xmlns:s="u:s" z="1" s:y="&lt;">one<s:c/>two</b>',
  );
});
