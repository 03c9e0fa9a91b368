// Compares each entry's public API with its report in api/. With --update, rewrites the reports.
import assert from "node:assert/strict";
import { join } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { Checklist, inTemporaryFolder, ROOT } from "@x/checks";
import { PACKAGES } from "./packages.js";

const update = process.argv.includes("--update");
const off = { logLevel: ExtractorLogLevel.None };
const list = new Checklist();

function extract(id: string, subpath: string, scratch: string): void {
  const projectFolder = join(ROOT, "packages", id);
  const entry = join(projectFolder, "dist/esm", subpath, "index.d.ts");
  const compilerOptions = { module: "esnext", moduleResolution: "bundler", target: "es2022" };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: { compilerOptions: { ...compilerOptions, strict: true }, files: [entry] },
      },
      apiReport: {
        enabled: true,
        reportFileName: subpath ? `${id}-${subpath}` : id,
        reportFolder: join(ROOT, "tooling/release/api"),
        reportTempFolder: scratch,
        // A type that only a signature names can break users all the same.
        includeForgottenExports: true,
      },
      // Comments are TypeDoc's to check.
      messages: {
        extractorMessageReporting: { default: off },
        tsdocMessageReporting: { default: off },
      },
    },
  });
  const messages: string[] = [];
  const { succeeded } = Extractor.invoke(config, {
    localBuild: update,
    printApiReportDiff: true,
    messageCallback(message) {
      message.handled = true;
      if (["error", "warning"].includes(message.logLevel)) messages.push(message.text);
    },
  });
  assert(succeeded, `${messages.join("\n")}\nIf the change is meant, run pnpm api:update.`);
}

await inTemporaryFolder(async (scratch) => {
  for (const { id, subpaths } of PACKAGES) {
    for (const subpath of ["", ...subpaths]) {
      await list.check(`the report on ${join(`@x/${id}`, subpath)} is current`, () =>
        extract(id, subpath, scratch),
      );
    }
  }
});
list.finish();
