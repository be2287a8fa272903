import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import type { JsonSchema, OpenApiOperation } from "@/lib/http/openapi.ts";
import { alternativesOf, fieldsOf, typeOf, type SchemaField } from "./schema-fields.ts";

export interface LocatedOperation extends OpenApiOperation {
  method: string;
  path: string;
}

export function Fields({ fields }: { fields: readonly SchemaField[] }): ReactNode {
  return (
    <dl className="divide-y border-y text-sm wrap-anywhere *:gap-x-4 *:py-1.5 sm:*:grid sm:*:grid-cols-[2fr_3fr]">
      {fields.map(({ path, type, isRequired, description }, index) => (
        <div key={index}>
          <dt>
            <code>{path}</code>
          </dt>
          <dd>
            <span className="text-muted">{isRequired ? `${type}. ` : `${type}, optional. `}</span>
            {description}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function AnswerFields({ schema, label }: { schema: JsonSchema; label: string }): ReactNode {
  return (
    <Details
      summary={
        <>
          Show the fields<span className="sr-only"> of {label}</span>
        </>
      }
    >
      {alternativesOf(schema).map((alternative, index) => (
        <div key={index}>
          {index > 0 && <p className="mb-2 font-semibold">Or:</p>}
          <Fields fields={fieldsOf(alternative)} />
        </div>
      ))}
    </Details>
  );
}

export function Operation({ operation }: { operation: LocatedOperation }): ReactNode {
  const { operationId, method, path, summary, description, security, parameters, requestBody, responses } = operation;
  const query = parameters
    .filter((parameter) => parameter.in === "query")
    .map(({ name, required, schema }) => ({
      path: name,
      type: typeOf(schema),
      isRequired: required,
      description: schema.description,
    }));
  const answers = Object.entries(responses).filter(([status]) => Number(status) < 400);
  const refusals = Object.keys(responses).filter((status) => Number(status) >= 400);
  return (
    <article id={operationId} className="card space-y-3 text-sm">
      <h3>{summary}</h3>
      <p className="flex flex-wrap items-baseline gap-2">
        <Tag tone={method === "get" ? "info" : "good"}>{method.toUpperCase()}</Tag>
        <code>{path}</code>
        {security.length > 0 && <Tag tone="warn">Needs a token</Tag>}
      </p>
      {description && <p>{description}</p>}
      {query.length > 0 && (
        <>
          <h4>Query</h4>
          <Fields fields={query} />
        </>
      )}
      {Object.entries(requestBody?.content ?? {}).map(([type, { schema = {} }]) => (
        <div key={type} className="space-y-3">
          <h4>Body ({type})</h4>
          <Fields fields={fieldsOf(schema)} />
        </div>
      ))}
      {answers.map(([status, answer]) => {
        const [[type, { schema }] = [null, { schema: undefined }]] = Object.entries(answer.content ?? {});
        return (
          <div key={status}>
            <p>
              <strong>{status}</strong> {answer.description} {type && !schema && <code>{type}</code>}
            </p>
            {schema && <AnswerFields schema={schema} label={`${status}: ${summary}`} />}
          </div>
        );
      })}
      <p className="text-muted">May be refused with {refusals.join(", ")}.</p>
    </article>
  );
}
