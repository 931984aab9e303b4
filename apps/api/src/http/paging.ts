import type { Paged } from '@pipeaudit/service/answers';
import { type Paging } from '@pipeaudit/store';

export function pageOf<Item>(items: Item[], total: number, { page, pageSize }: Paging): Paged<Item> {
  return { items, total, page, pageSize };
}
