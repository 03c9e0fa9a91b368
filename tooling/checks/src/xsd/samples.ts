// Public WSDL files: each gives a module that compiles and works, or is refused by name.
// UBL is here for its size, which is beyond what TypeScript takes in one array literal.
// Usage: samples.js <the samples' folder>
import assert from "node:assert/strict";
import { join } from "node:path";
import { parseXmlSync, stringifyXml, validateXml } from "@x/saxplus";
import { compileSchemas, loadSchemas } from "@x/saxplus/compiler";
import { Checklist, inTemporaryFolder } from "../harness/index.js";
import { rowsOf } from "./cases.js";
import { type Module, Project } from "./modules.js";

interface Message {
  readonly root: string;
  readonly text: string;
  readonly value: unknown;
}

const message = (root: string, uri: string, content: string, value: unknown): Message => ({
  root,
  text: `<${root} xmlns="${uri}">${content}</${root}>`,
  value,
});

/** A message of each service, or the reason for which its file is refused. */
const EXPECTED: Record<string, Message | RegExp> = {
  "logincms.wsdl": message(
    "loginCms",
    "http://wsaa.view.sua.dvadac.desein.afip.gov",
    "<in0>ticket</in0>",
    { in0: "ticket" },
  ),
  "list_parameter.wsdl": message(
    "GetTimesheetWorkSchedule",
    "http://services.agresso.com/TimesheetService/TimesheetV201511Mobile",
    "<credentials><Username>ann</Username></credentials>",
    { credentials: { Username: "ann" } },
  ),
  "recursive2.wsdl": message(
    "AddAttribute",
    "http://bugrepro.com/account",
    "<Requests><AddAttributeRequest><RequestIdx>1</RequestIdx></AddAttributeRequest></Requests>",
    { Requests: { AddAttributeRequest: [{ RequestIdx: 1 }] } },
  ),
  "EVacSyncService_SPClient.wsdl": /SOAP encoding/,
  "rpcexample.wsdl": /SOAP encoding/,
  "stockquote.wsdl": /a draft of XML Schema/,
};

async function checkService(
  path: string,
  name: string,
  project: Project,
  expected: Message,
): Promise<void> {
  const { root, text, value } = expected;
  await project.add(`${name}-whole`, compileSchemas([path]));
  const url = await project.add(name, compileSchemas([path], { roots: [root] }));
  const generated = ((await import(url)) as Module).default!;
  for (const type of [generated, loadSchemas([path])]) {
    assert.deepEqual(parseXmlSync(text, type), value);
    assert.deepEqual(await validateXml(stringifyXml(value, generated), type), []);
    assert.equal((await validateXml(text.replace(">", "><stray/>"), type)).length, 1);
  }
}

const folder = join(process.argv[2]!, "wsdl");
const checks = new Checklist();
await inTemporaryFolder(async (temporary) => {
  const project = await Project.in(temporary);
  const modules: string[] = [];
  for (const [file] of rowsOf(join(folder, "SOURCES.tsv")) as [string][]) {
    await checks.check(`wsdl/${file}`, async () => {
      const [path, expected] = [join(folder, file), EXPECTED[file]];
      assert.ok(expected, "nothing is expected of this file yet");
      if (expected instanceof RegExp) {
        const refusal = { code: "UNSUPPORTED_SCHEMA", message: expected };
        return assert.throws(() => compileSchemas([path]), refusal);
      }
      await checkService(path, file, project, expected);
      modules.push(file, `${file}-whole`);
    });
  }
  await checks.check(
    "their modules compile, and that of UBL with every element as a root",
    async () => {
      const schema = join(folder, "../xsd/ubl/schema/maindoc/UBL-Invoice-2.1.xsd");
      await project.add("ubl", compileSchemas([schema]));
      project.typeCheck([...modules, "ubl"]);
    },
  );
});
checks.finish();
