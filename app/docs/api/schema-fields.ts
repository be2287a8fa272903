import type { JsonSchema } from "@/lib/http/openapi.ts";

export interface SchemaField {
  /** Such as "record.winners" or "candidates[].id". */
  path: string;
  type: string;
  isRequired: boolean;
  description?: string;
}

const isSchema = (value: unknown): value is JsonSchema =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function alternativesOf(schema: JsonSchema): JsonSchema[] {
  return (schema.anyOf ?? schema.oneOf ?? [schema]).filter(isSchema);
}

export function typeOf(schema: JsonSchema): string {
  if (schema.anyOf ?? schema.oneOf) return [...new Set(alternativesOf(schema).map(typeOf))].join(" or ");
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values) return values.map((value) => JSON.stringify(value)).join(" or ");
  if (isSchema(schema.items)) return `list of ${typeOf(schema.items)}`;
  if (schema.format === "binary") return "file";
  if (schema.format === "date-time") return "ISO 8601 time";
  return [schema.type ?? "any"].flat().join(" or ");
}

/** Every field at every depth, parents first. */
export function fieldsOf(schema: JsonSchema, prefix = ""): SchemaField[] {
  return alternativesOf(schema).flatMap(({ items, properties = {}, required = [] }) => {
    if (isSchema(items)) return fieldsOf(items, `${prefix}[]`);
    return Object.entries(properties).flatMap(([name, field]) => {
      if (!isSchema(field)) return [];
      const path = prefix ? `${prefix}.${name}` : name;
      const own = { path, type: typeOf(field), isRequired: required.includes(name), description: field.description };
      return [own, ...fieldsOf(field, path)];
    });
  });
}
