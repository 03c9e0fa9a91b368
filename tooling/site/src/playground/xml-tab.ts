import { defineComponent, h, ref, shallowRef, type VNode } from "vue";
import type { Fault } from "../jobs/fault.js";
import type { TextFile } from "../jobs/xml.js";
import { bar, choices, filePicker, message } from "./controls.js";
import { Editor, MOST_SIZE, TOO_LARGE } from "./editor.js";
import { ORDER, ORDER_SCHEMA } from "./examples.js";
import { runJob, useJob } from "./run-job.js";

const OUTPUTS = { JSON: "json", Shape: "shape", "Schema types": "types" } as const;
const EXAMPLE_SCHEMA: TextFile = { name: "order.xsd", text: ORDER_SCHEMA };
const NO_FAULTS: Fault[] = [];

export const XmlTab = defineComponent(() => {
  const text = ref(ORDER);
  const schemas = shallowRef([EXAMPLE_SCHEMA]);
  const schemaName = ref(EXAMPLE_SCHEMA.name);
  const output = ref<keyof typeof OUTPUTS>("JSON");
  const refusal = ref<string>();

  // The example's schema is for the example's root alone. It would only call another one invalid.
  const ownSchemas = (): TextFile[] => schemas.value.filter((file) => file !== EXAMPLE_SCHEMA);
  const usedSchemas = (): TextFile[] =>
    /^\s*<order[\s>]/.test(text.value) ? schemas.value : ownSchemas();
  const outcome = useJob("examineXml", () => ({ text: text.value, schemas: usedSchemas() }));

  function putSchema(file: TextFile): void {
    const others = ownSchemas();
    const at = others.findIndex(({ name }) => name === file.name);
    schemas.value = at < 0 ? [...others, file] : others.with(at, file);
    schemaName.value = file.name;
  }

  /** A file's name says whether it is a schema, wherever it was dropped. */
  async function open(files: File[], areSchemas: boolean): Promise<void> {
    refusal.value = undefined;
    for (const file of files) {
      const { result, failure } =
        file.size > MOST_SIZE
          ? { failure: TOO_LARGE }
          : await file.arrayBuffer().then(
              (bytes) => runJob("decodeFile", new Uint8Array(bytes)),
              () => ({ result: undefined, failure: "It is not a file that can be read." }),
            );
      if (result === undefined) refusal.value = `${file.name}: ${failure}`;
      else if (areSchemas || /\.(xsd|wsdl)$/i.test(file.name))
        putSchema({ name: file.name, text: result });
      else text.value = result;
    }
  }

  function documentPane(): (VNode | null)[] {
    const { result, failure } = outcome.value;
    const isValid = result?.types && !result.schemaFault && result.faults.length === 0;
    const onFiles = (files: File[]): void => void open(files, false);
    return [
      bar(h("h2", "Paste or drop XML"), filePicker("Open…", false, onFiles)),
      message(refusal.value),
      h(Editor, {
        label: "Document",
        isXml: true,
        text: text.value,
        faults: result?.faults ?? NO_FAULTS,
        onEdit: (edited: string) => (text.value = edited),
        onFiles,
      }),
      message(failure),
      message(isValid ? "The document is valid." : undefined, "good"),
    ];
  }

  function schemaPane(): (VNode | null)[] {
    const files = usedSchemas();
    const shown = files.find(({ name }) => name === schemaName.value) ?? files[0];
    const name = shown?.name ?? "schema.xsd";
    const fault = outcome.value.result?.schemaFault;
    const onFiles = (added: File[]): void => void open(added, true);
    const remove = (): void => void (schemas.value = files.filter((file) => file !== shown));
    return [
      bar(
        h("h2", "XSD or WSDL"),
        filePicker("Add…", true, onFiles),
        shown && h("button", { onClick: remove }, "Remove"),
      ),
      files.length > 1
        ? bar(
            choices(
              files.map((file) => file.name),
              schemaName,
            ),
          )
        : null,
      h(Editor, {
        label: "Schema",
        isXml: true,
        text: shown?.text ?? "",
        faults: fault?.fileName === name ? [fault] : NO_FAULTS,
        onEdit: (edited: string) => (edited === "" ? remove() : putSchema({ name, text: edited })),
        onFiles,
      }),
      message(fault?.fileName === name ? undefined : fault?.message),
    ];
  }

  function outputPane(): VNode[] {
    const { result, failure } = outcome.value;
    const wanted = output.value === "Schema types" ? "a sound schema" : "a well-formed document";
    const absent = result || failure ? `This needs ${wanted}.` : "Working…";
    return [
      bar(choices(Object.keys(OUTPUTS), output)),
      h("pre", { tabindex: 0 }, result?.[OUTPUTS[output.value]] || absent),
    ];
  }

  return () =>
    h("div", { class: "columns" }, [
      h("section", documentPane()),
      h("section", { class: "output" }, outputPane()),
      h("section", schemaPane()),
    ]);
});
