// Public schemas, and their sample documents with the records repeated. Both are other people's, so
// they are read from the shared samples, and there are no rows where those are absent.
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { XmlShape } from "@x/saxplus";
import { compileSchemas } from "@x/saxplus/compiler";
import ts from "typescript";

const SAMPLES = fileURLToPath(new URL("../../../../../shared/samples/xsd/", import.meta.url));

export const hasSamples = existsSync(SAMPLES);

export interface SchemaDocument {
  title: string;
  schema: string;
  root: string;
  instance: string;
  /** The element that is repeated. Without one, the sample is taken as it is, again and again. */
  record?: string;
  /** In bytes: of the one document, or of all the calls of a run. */
  size: number;
}

const UBL = {
  schema: `${SAMPLES}ubl/schema/maindoc/UBL-Invoice-2.1.xsd`,
  root: "Invoice",
  instance: `${SAMPLES}ubl/instances/UBL-Invoice-2.1-Example.xml`,
};

export const DOCUMENTS = {
  ubl: { ...UBL, title: "UBL, 10 MB", record: "cac:InvoiceLine", size: 10e6 },
  camt: {
    title: "camt.053, 6 MB",
    schema: `${SAMPLES}camt053/schema/camt.053.001.02.xsd`,
    root: "Document",
    instance: `${SAMPLES}camt053/instances/camt053.v2.minimal.xml`,
    record: "Ntry",
    size: 6e6,
  },
  music: {
    title: "MusicXML, 4 MB",
    schema: `${SAMPLES}musicxml/schema/musicxml.xsd`,
    root: "score-partwise",
    instance: `${SAMPLES}musicxml/instances/lilypond_03b-Rhythm-Backup.xml`,
    record: "measure",
    size: 4e6,
  },
  invoices: { ...UBL, title: "UBL invoices of 20 kB", size: 4e6 },
} satisfies Record<string, SchemaDocument>;

export type DocumentName = keyof typeof DOCUMENTS;

/** What one run handles: one large document, or the same small one many times. */
export function inputsOf({ instance, record, size }: SchemaDocument): Buffer[] {
  const sample = readFileSync(instance);
  if (record === undefined) return new Array<Buffer>(Math.round(size / sample.length)).fill(sample);
  const text = sample.toString();
  const start = text.search(new RegExp(`\\s*<${record}[\\s>]`));
  const end = text.lastIndexOf(`</${record}>`) + record.length + 3;
  const records = text.slice(start, end).repeat(Math.round(size / (end - start)));
  return [Buffer.from(text.slice(0, start) + records + text.slice(end))];
}

/** Generates the schema's module, and gives its default export. */
export async function generatedType({ schema, root }: SchemaDocument): Promise<XmlShape<unknown>> {
  const source = compileSchemas([schema], { roots: [root] });
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  const runTime = "@x/saxplus/xsd";
  const code = ts
    .transpileModule(source, { compilerOptions })
    .outputText.replace(`"${runTime}"`, JSON.stringify(import.meta.resolve(runTime)));
  const url = `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`;
  return ((await import(url)) as { default: XmlShape<unknown> }).default;
}
