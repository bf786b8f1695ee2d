/** The keys of a path such as `address.city` or `tags[0]`. `$item` is the item itself, and has none. */
export const splitPath = (path: string): string[] => (path === '$item' ? [] : (path.match(/[^.[\]]+/g) ?? []));
