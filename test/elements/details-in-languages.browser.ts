import { all, control, mount, until } from '../support/browser.js';

const shows = (root, selector, words) =>
  until(() => all(root, selector).some(({ textContent }) => textContent.includes(words)), words);

describe('a German page', () => {
  it('lists the details of a notice in German, each with its row', async () => {
    const page = await mount('<fe-map lang="de" basemap="none"></fe-map>');
    const file = new File(['Name,Lat,Lon,SIDC\nA,50,9,SFGPUCI\nB,50,,SFGPUCI'], 'units.csv');
    await page.firstElementChild.editor.run('import', { file, mode: 'add' });
    await shows(page, 'li', 'Zeile 3 (B): Die Position ist nur zur Hälfte angegeben (50).');
  });

  it('names keys as its keyboards do', async () => {
    const page = await mount('<fe-map lang="de" basemap="none"></fe-map>');
    await until(() => control(page, 'Vergrößern'));
    await page.firstElementChild.editor.run('show-shortcuts');
    await shows(page, 'kbd', 'Entf');
  });
});
