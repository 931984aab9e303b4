import { z } from 'zod';

export const Text = z.object({ ja: z.string(), en: z.string() });
export const Time = z.string().meta({ format: 'date-time' });
export const Count = z.number().meta({ type: 'integer' });
export const Strings = z.string().array();

/** An object with a field of one schema for each key. Unlike `z.record`, it lists the fields in OpenAPI. */
export function fieldsOf<Key extends string, Value extends z.ZodType>(
  keys: readonly Key[],
  value: Value,
): z.ZodObject<Record<Key, Value>> {
  return z.object(Object.fromEntries(keys.map((key) => [key, value])) as Record<Key, Value>);
}

export const ErrorView = z.object({
  statusCode: Count,
  message: z.string().describe('In English.'),
  text: Text.optional().describe('The cause in both languages.'),
  problems: Strings.optional().describe(
    "Each thing that is wrong with a pack, a mapping or the request's fields.",
  ),
  problemTexts: Text.array().optional().describe('The same problems in both languages.'),
});
export type ErrorView = z.infer<typeof ErrorView>;

const PAGE_FIELDS = {
  total: Count.describe('The items on all pages.'),
  page: Count.describe('From 1.'),
  pageSize: Count,
};

export function paged<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item> } & typeof PAGE_FIELDS> {
  return z.object({ items: z.array(item), ...PAGE_FIELDS });
}
export type Paged<Item> = z.infer<ReturnType<typeof paged<z.ZodType<Item>>>>;
