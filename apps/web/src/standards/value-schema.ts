// Reads the JSON Schema of a parameter's value, for the form that shows and edits it.

export interface Schema {
  type?: string;
  enum?: unknown[];
  const?: unknown;
  anyOf?: Schema[];
  oneOf?: Schema[];
  items?: Schema | false;
  prefixItems?: Schema[];
  properties?: Record<string, Schema>;
  propertyNames?: Schema;
  additionalProperties?: Schema | boolean;
}

export type Shape =
  | { kind: 'number' | 'text' }
  | { kind: 'choice'; choices: unknown[] }
  | { kind: 'either'; options: Schema[] }
  | { kind: 'fields'; fields: [name: string, schema: Schema][] }
  | { kind: 'tuple'; items: Schema[] }
  /** The keys of a `map` are free, such as nominal sizes. */
  | { kind: 'list' | 'map'; item: Schema };

export function shapeOf(schema: Schema): Shape {
  const { type, anyOf, oneOf, items, prefixItems, properties, propertyNames, additionalProperties } = schema;
  const choices = type === 'boolean' ? [true, false] : 'const' in schema ? [schema.const] : schema.enum;
  const options = anyOf ?? oneOf;
  const item = typeof additionalProperties === 'object' ? additionalProperties : {};
  if (choices) return { kind: 'choice', choices };
  if (options) return { kind: 'either', options };
  if (prefixItems) return { kind: 'tuple', items: prefixItems };
  if (type === 'array') return { kind: 'list', item: items || {} };
  if (properties) return { kind: 'fields', fields: Object.entries(properties) };
  if (propertyNames?.enum)
    return { kind: 'fields', fields: propertyNames.enum.map((name) => [String(name), item]) };
  if (type === 'object') return { kind: 'map', item };
  return { kind: type === 'number' || type === 'integer' ? 'number' : 'text' };
}

export function isSingle(schema: Schema): boolean {
  return ['number', 'text', 'choice'].includes(shapeOf(schema).kind);
}

/** A value of this shape with nothing typed in it. */
export function blankOf(schema: Schema): unknown {
  const shape = shapeOf(schema);
  if (shape.kind === 'choice' && shape.choices.length === 1) return shape.choices[0];
  if (shape.kind === 'tuple') return shape.items.map(() => null);
  if (shape.kind === 'list') return [];
  return shape.kind === 'fields' || shape.kind === 'map' ? {} : undefined;
}

/** Which of several shapes a value has. What is half typed belongs to the first that takes typing. */
export function optionOf(options: readonly Schema[], value: unknown): number {
  const shapes = options.map(shapeOf);
  const kinds = Array.isArray(value)
    ? ['tuple', 'list']
    : typeof value === 'object' && value
      ? ['fields', 'map']
      : ['number', 'text'];
  const chosen = shapes.findIndex((shape) => shape.kind === 'choice' && shape.choices.includes(value));
  return chosen >= 0
    ? chosen
    : Math.max(
        0,
        shapes.findIndex(({ kind }) => kinds.includes(kind)),
      );
}

/** Takes full-width digits and commas between thousands. Anything else stays text, which the service then refuses. */
export function numberFrom(typed: string): number | string | undefined {
  const plain = typed.normalize('NFKC').trim().replace('\u2212', '-');
  if (plain === '') return undefined;
  const isNumber = /^[-+]?([1-9]\d{0,2}(,\d{3})+|\d*)(\.\d*)?(e[-+]?\d+)?$/i.test(plain);
  const number = Number(plain.replaceAll(',', ''));
  return isNumber && Number.isFinite(number) ? number : typed;
}

export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return (a ?? null) === (b ?? null);
  return Object.keys({ ...a, ...b }).every((key) => isSame(partOf(a, key), partOf(b, key)));
}

export function partOf(value: unknown, key: string | number): unknown {
  return typeof value === 'object' && value ? (value as Record<string, unknown>)[key] : undefined;
}
