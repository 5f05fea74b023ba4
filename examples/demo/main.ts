import '../../src/index.js';

const workbench = document.querySelector('fe-workbench');

// On a phone the whole exercise would be a heap of symbols, so start on its main attack.
if (workbench && innerWidth < 720) Object.assign(workbench, { center: [-84.195, 36.315], zoom: 11.3 });

// The same command as in the message about restored work, with a button that is always there. Undo takes it back.
workbench?.editor?.extend([
  {
    type: 'command',
    id: 'restart-demo',
    get label() {
      const language = workbench.closest('[lang]')?.getAttribute('lang')?.slice(0, 2);
      return language === 'de' ? 'Neu beginnen' : language === 'fr' ? 'Recommencer' : 'Start over';
    },
    icon: 'M3 12a9 9 0 1 0 3-6.7L3 8M3 3v5h5',
    toolbar: 'file',
    enabled: (editor) => editor.can('start-over'),
    run: (editor) => void editor.run('start-over'),
  },
]);
