import { grouped } from '@pipeaudit/design';

/** The groups, in the order of their first members. */
export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Item[][] {
  return [...grouped(items, keyOf).values()];
}

export function countOf<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.reduce((count, item) => count + Number(test(item)), 0);
}
