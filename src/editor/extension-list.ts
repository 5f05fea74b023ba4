import { isRecord } from '../model/json.js';
import { ProblemError } from '../problems/problem.js';
import type { Extension, ExtensionOf } from './extension.js';

const keyOf = ({ type, id }: Extension): string => `${type} ${id}`;

/** An editor's extensions, in order. */
export class ExtensionList {
  /** Of several with one type and id, the last counts. */
  readonly #byKey = new Map<string, Extension[]>();

  /** All of them or none. A default goes before the others with its type and id, so that they win. */
  add(extensions: readonly Extension[], asDefault: boolean): void {
    if (
      !extensions.every((one) => isRecord(one) && typeof one.type === 'string' && typeof one.id === 'string')
    ) {
      throw new ProblemError('invalid-extension', 'An extension is an object with a “type” and an “id”.');
    }
    for (const extension of extensions) {
      const others = this.#byKey.get(keyOf(extension)) ?? [];
      this.#byKey.set(keyOf(extension), asDefault ? [extension, ...others] : [...others, extension]);
    }
  }

  remove(extension: Extension): void {
    const others = this.#byKey.get(keyOf(extension))?.filter((other) => other !== extension) ?? [];
    if (others.length > 0) this.#byKey.set(keyOf(extension), others);
    else this.#byKey.delete(keyOf(extension));
  }

  get<Type extends Extension['type']>(type: Type, id: string): ExtensionOf<Type> | undefined {
    return this.#byKey.get(`${type} ${id}`)?.at(-1) as ExtensionOf<Type> | undefined;
  }

  ofType<Type extends Extension['type']>(type: Type): ExtensionOf<Type>[] {
    return [...this.#byKey.values()]
      .map((all) => all.at(-1))
      .filter((extension): extension is ExtensionOf<Type> => extension?.type === type);
  }
}
