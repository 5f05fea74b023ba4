/** Whether an element's `without` attribute, a list parted by spaces, names something. */
export const isExcluded = ({ without }: { readonly without?: string | null }, name: string): boolean =>
  without?.split(/\s+/).includes(name) ?? false;
