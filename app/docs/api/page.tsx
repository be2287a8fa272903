import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DownloadButton } from "@/components/ui/button.tsx";
import { Copyable } from "@/components/ui/copyable.tsx";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Table } from "@/components/ui/table.tsx";
import { openApiDocument } from "@/lib/http/openapi.ts";
import { siteOrigin } from "@/lib/runtime/settings.ts";
import { Fields, Operation, type LocatedOperation } from "./operation.tsx";
import { fieldsOf } from "./schema-fields.ts";

export const metadata: Metadata = { title: "API reference" };

const { info, tags, paths, components } = openApiDocument();

const operations = Object.entries(paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]): LocatedOperation => ({ ...operation, method, path })),
);
const groups = tags.map(({ name }) => ({ name, operations: operations.filter(({ tags }) => tags.includes(name)) }));
const refusals = Object.entries(Object.assign({}, ...operations.map(({ responses }) => responses)) as Responses).filter(
  ([status]) => Number(status) >= 400,
);

type Responses = LocatedOperation["responses"];

export default function ApiReferencePage(): ReactNode {
  const example = [
    `curl '${siteOrigin()}/api/v1/elections/SLUG/submissions'`,
    "--header 'Content-Type: application/json'",
    `--data '{"winners": ["c1", "c4", "c7"], "name": "My set"}'`,
  ].join(" \\\n  ");
  return (
    <>
      <PageHeader title="API reference" lead={info.description}>
        <DownloadButton href="/api/v1/openapi.json">Download the OpenAPI document</DownloadButton>
      </PageHeader>
      <div className="grid gap-x-10 gap-y-8 lg:grid-cols-[15rem_minmax(0,1fr)]">
        <nav aria-label="Operations" className="space-y-4 text-sm">
          {groups.map(({ name, operations }) => (
            <div key={name}>
              <p className="font-bold">{name}</p>
              <ul>
                {operations.map(({ operationId, summary }) => (
                  <li key={operationId} className="py-1 leading-snug">
                    <a href={`#${operationId}`}>{summary}</a>
                  </li>
                ))}
              </ul>
            </div>
          ))}
        </nav>
        <div className="min-w-0">
          <Section title="Getting started">
            <p>
              Reading and submitting need no account. A commission’s routes take the header{" "}
              <code>Authorization: Bearer TOKEN</code>. Name a candidate by their name or their id. Q is always a
              string, since it has more digits than a JSON number holds.
            </p>
            <Copyable text={example} label="Copy the example" />
          </Section>
          {groups.map(({ name, operations }) => (
            <Section key={name} title={name}>
              {operations.map((operation) => (
                <Operation key={operation.operationId} operation={operation} />
              ))}
            </Section>
          ))}
          <Section title="Errors" lead="Every refusal has the type application/problem+json, and these fields.">
            <Fields fields={fieldsOf(components.schemas.Problem)} />
            <Table
              caption="What each status means"
              rows={refusals}
              columns={[
                { header: "Status", rowHeader: true, cell: ([status]) => status },
                { header: "Meaning", cell: ([, { description }]) => description },
              ]}
            />
          </Section>
        </div>
      </div>
    </>
  );
}
