import { getSchemaPath, type ReferenceObject, type SchemaObject } from '@nestjs/swagger';
import * as answers from '@pipeaudit/service/answers';
import { z } from 'zod';

const NAMED = Object.entries<unknown>(answers).filter(
  (entry): entry is [string, z.ZodType] => entry[1] instanceof z.ZodType,
);

/** Converts named schemas for OpenAPI. Where one holds another of them, it refers to it by name. */
function convert(schemas: [string, z.ZodType][]): Record<string, SchemaObject> {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of schemas) registry.add(schema, { id });
  const converted = z.toJSONSchema(registry, {
    target: 'openapi-3.0',
    // `input` leaves each object open to other fields, so that a client accepts those that a later release adds.
    io: 'input',
    uri: getSchemaPath,
    override: ({ jsonSchema }) => {
      // In OpenAPI 3.0, `nullable` does not add null to a list of allowed values.
      const { nullable, enum: values } = jsonSchema;
      if (nullable && values && !values.includes(null)) jsonSchema.enum = [...values, null];
    },
  }).schemas;
  // OpenAPI 3.0 does not allow this keyword.
  for (const schema of Object.values(converted)) delete schema.$id;
  return converted as Record<string, SchemaObject>;
}

export function namedSchemas(): Record<string, SchemaObject> {
  return convert(NAMED);
}

/** A reference to a named answer, or the schema of a list or a page of named answers. */
export function schemaOf(schema: z.ZodType): SchemaObject | ReferenceObject {
  const name = NAMED.find(([, named]) => named === schema)?.[0];
  if (name) return { $ref: getSchemaPath(name) };
  const { unnamed } = convert([...NAMED, ['unnamed', schema]]);
  return unnamed;
}
