import { chooseFiles } from '../shared/files.js';

/** Names a file by its path, since all Esri TINs have the same file names and differ only in their folder. */
const inFolder = (file: File, path: string): File =>
  path === file.name || !path ? file : new File([file], path);

export async function chooseHeightFiles(kind: 'files' | 'folder'): Promise<File[]> {
  const options = { multiple: true, webkitdirectory: kind === 'folder' };
  return (await chooseFiles(options)).map((file) => inFolder(file, file.webkitRelativePath));
}

async function filesBelow(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [inFolder(file, entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  // A reader gives a folder in batches, and then an empty one.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return files;
    for (const inner of batch) files.push(...(await filesBelow(inner)));
  }
}

/** What was dropped, with the contents of any folders. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const dropped = Array.from(items, (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesBelow(entry) : Promise.resolve(file ? [file] : []);
  });
  return (await Promise.all(dropped)).flat();
}
