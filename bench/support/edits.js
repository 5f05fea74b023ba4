// What a person does to a staged overlay, with a real mouse and keys.
import assert from 'node:assert/strict';

/** The main thread's time, painting included. On the clock, waiting for the next frame would hide these costs. */
export async function work({ call, processorMs }, act) {
  const before = await processorMs();
  await act();
  await call('rest');
  return (await processorMs()) - before;
}

export async function press({ keyboard }, key) {
  await keyboard.down('Control');
  await keyboard.press(key);
  await keyboard.up('Control');
}

async function drag({ mouse }, [x, y]) {
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + 24, y + 12, { steps: 3 });
  await mouse.up();
}

/** Takes all of an overlay through each step in turn, by way of `measure(name, act)`, and checks what came of it. */
export async function changeEverything({ page, call }, count, measure) {
  await call('fileOfUnits');
  await measure('open', () => call('run', 'open'));
  await measure('save', () => call('run', 'save'));
  await call('lookAtUnits');
  const middle = await call('middleOfMap');
  await measure('edit', async () => {
    await call('startEditing');
    await page.mouse.click(...middle);
    // A press that came sooner would make a double click.
    await new Promise((resolve) => setTimeout(resolve, 400));
  });
  const before = await call('lastUnit');
  await measure('select', () => press(page, 'a'));
  assert.deepEqual(await call('counts'), [count, count]);
  await measure('move', () => drag(page, middle));
  assert.notDeepEqual((await call('lastUnit')).geometry, before.geometry);
  await measure('undo', () => press(page, 'z'));
  assert.deepEqual(await call('lastUnit'), before);
  await measure('remove', () => page.keyboard.press('Delete'));
  assert.deepEqual(await call('counts'), [0, 0]);
  await measure('restore', () => press(page, 'z'));
  assert.deepEqual(await call('counts'), [count, count]);
}
