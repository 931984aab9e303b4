import { applyDecorators, Param, ParseUUIDPipe, ValidationPipe } from '@nestjs/common';
import { ApiProperty, type ApiPropertyOptions } from '@nestjs/swagger';
import { type Lang, LANGS } from '@pipeaudit/design';
import { Transform, Type } from 'class-transformer';
import {
  ArrayMaxSize,
  ArrayMinSize,
  IsArray,
  IsBoolean,
  IsIn,
  IsInt,
  IsISO8601,
  IsOptional,
  IsString,
  IsUUID,
  Matches,
  Max,
  MaxLength,
  Min,
  IsObject,
  ValidateNested,
} from 'class-validator';
import { fieldFaults } from './field-faults';
import { refusal } from './refusal';

/** The most that a pack or a mapping may hold. */
export const TEXT_BYTES = 2 ** 20;

export const VALIDATION = new ValidationPipe({
  transform: true,
  transformOptions: { exposeUnsetFields: false },
  whitelist: true,
  forbidNonWhitelisted: true,
  stopAtFirstError: true,
  exceptionFactory: (errors) =>
    refusal('invalid', '指定された内容に誤りがあります。', 'The request is wrong.', fieldFaults(errors)),
});

/** Declares a field once, for validation and for OpenAPI. A form's blank field counts as left out. */
function field(
  docs: ApiPropertyOptions,
  checks: PropertyDecorator[],
  read = (value: unknown): unknown => value,
): PropertyDecorator {
  return applyDecorators(
    ApiProperty({ required: false, ...docs } as ApiPropertyOptions),
    Transform(({ value }) => (value === '' || value === null ? docs.default : read(value)) as unknown),
    ...(docs.required ? [] : [IsOptional()]),
    ...checks,
  );
}

export function Words(description: string, { required = false, longest = 1000 } = {}): PropertyDecorator {
  const plain = Matches(/^[^\0]*$/, { message: '$property must not hold a NUL character' });
  return field({ description, required, type: String }, [IsString(), MaxLength(longest), plain]);
}

/** A list that is separated by commas, or whose field is repeated. Either way it is read as one comma-separated string. */
export function WordList(description: string): PropertyDecorator {
  return field({ description, type: String }, [IsString(), MaxLength(1000)], (value) =>
    Array.isArray(value) && value.every((one) => typeof one === 'string') ? value.join() : value,
  );
}

/** A JSON list of short words. A number in it is read as its digits. */
export function WordArray(description: string, { required = false } = {}): PropertyDecorator {
  const checks = [
    IsArray(),
    ArrayMinSize(Number(required)),
    ArrayMaxSize(20_000),
    IsString({ each: true }),
    MaxLength(40, { each: true }),
  ];
  return field({ description, required, type: [String] }, checks, (value) =>
    Array.isArray(value) ? value.map((one: unknown) => (typeof one === 'number' ? String(one) : one)) : value,
  );
}

export function OneOf(
  description: string,
  choices: readonly string[],
  { required = false } = {},
): PropertyDecorator {
  return field({ description, required, enum: [...choices] }, [IsIn(choices)]);
}

export function SomeOf(description: string, choices: readonly string[]): PropertyDecorator {
  return field({ description, type: String }, [IsIn(choices, { each: true })], (value) =>
    String(value).split(','),
  );
}

export function Flag(description: string): PropertyDecorator {
  return field({ description, type: Boolean }, [IsBoolean()], (value) =>
    value === 'true' || value === 'false' ? value === 'true' : value,
  );
}

export function Count(description: string, most: number, usual?: number): PropertyDecorator {
  return field({ description, type: Number, default: usual }, [IsInt(), Min(1), Max(most)], Number);
}

export function Whole(description: string): PropertyDecorator {
  return field({ description, type: Number }, [IsInt(), Min(0)]);
}

/** A JSON list of objects, each with the fields of a class. */
export function Items(description: string, item: new () => object): PropertyDecorator {
  const checks = [IsArray(), ArrayMaxSize(500), IsObject({ each: true }), ValidateNested({ each: true })];
  return field({ description, type: [item] }, [...checks, Type(() => item)]);
}

/** A day such as 2026-04-01. */
export function Day(description: string): PropertyDecorator {
  const form = Matches(/^\d{4}-\d\d-\d\d$/, { message: '$property must be a day such as 2026-04-01' });
  return field({ description, type: String, format: 'date' }, [form, IsISO8601({ strict: true })]);
}

export function Uuid(description: string): PropertyDecorator {
  return field({ description, type: String, format: 'uuid' }, [IsUUID()]);
}

/** An id in the path. A malformed id is answered with 404, like an unknown one. */
export function Id(name = 'id'): ParameterDecorator {
  const exceptionFactory = (): Error =>
    refusal('unknown', '該当する ID がありません。', 'There is nothing with that id.');
  return Param(name, new ParseUUIDPipe({ exceptionFactory }));
}

export class PageQuery {
  @Count('From 1', 1_000_000, 1) page: number = 1;
  @Count('Items on a page', 500, 50) pageSize: number = 50;
}

export class LangQuery {
  @OneOf('The language', LANGS) lang?: Lang;
}
