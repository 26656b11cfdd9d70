/**
 * In a file of maps, every string, list and object stands once, and others hold its number.
 * The last is the whole. `file` is the list, or the module that holds it.
 */
export function unpack<T>(file: unknown): T {
  const packed = (file as { default?: unknown[] }).default ?? (file as unknown[]);
  const items: unknown[] = [];
  for (const item of packed) {
    if (typeof item !== "object" || item === null) items.push(item);
    else if (Array.isArray(item)) items.push(item.map((at) => items[at]));
    else items.push(Object.fromEntries(Object.entries(item).map(([key, at]) => [key, items[at]])));
  }
  return items.at(-1) as T;
}
