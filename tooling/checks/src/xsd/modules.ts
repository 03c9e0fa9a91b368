/** Compiles generated modules as a user's project would, and loads them. */
import assert from "node:assert/strict";
import { symlink } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { XmlShape } from "@x/saxplus";
import ts from "typescript";
import { ROOT, writeFiles } from "../harness/folders.js";

export type Module = Record<string, XmlShape<unknown>>;

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  strict: true,
  noUnusedLocals: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  declaration: true,
  skipLibCheck: true,
  noEmit: true,
  types: [],
};

/** A folder in which the packages resolve. */
export class Project {
  private constructor(readonly folder: string) {}

  static async in(folder: string): Promise<Project> {
    await symlink(
      join(ROOT, "tooling/checks/node_modules"),
      join(folder, "node_modules"),
      "junction",
    );
    await writeFiles(folder, { "package.json": { type: "module" } });
    return new Project(folder);
  }

  /** Writes `name.ts` and the JavaScript that it stands for, and gives the URL of that. */
  async add(name: string, source: string): Promise<string> {
    const compilerOptions = { target: OPTIONS.target, module: ts.ModuleKind.ES2022 };
    const { outputText } = ts.transpileModule(source, { compilerOptions });
    await writeFiles(this.folder, { [`${name}.ts`]: source, [`${name}.js`]: outputText });
    return pathToFileURL(join(this.folder, `${name}.js`)).href;
  }

  /** Writes a file that compiles only if each value has the type of its document, and no more. */
  async addUse(
    name: string,
    module: string,
    values: readonly [document: string, value: unknown][],
  ): Promise<void> {
    const lines = [
      'import type { XmlShape } from "@x/saxplus";',
      `import * as module from "./${module}.js";`,
      "declare function fits<T>(shape: XmlShape<T>): (value: T) => void;",
      ...values.map(([document, value]) => `fits(module.${document})(${literalOf(value)});`),
    ];
    await writeFiles(this.folder, { [`${name}.ts`]: lines.join("\n") });
  }

  /** Checks all the files in one program, since loading the libraries takes longer than most do. */
  typeCheck(names: readonly string[]): void {
    const program = ts.createProgram(
      names.map((name) => join(this.folder, `${name}.ts`)),
      OPTIONS,
    );
    const messages = ts.getPreEmitDiagnostics(program).map(({ file, start = 0, messageText }) => {
      const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
      return `${file?.fileName}:${line}: ${ts.flattenDiagnosticMessageText(messageText, " ").slice(-300)}`;
    });
    assert.ok(messages.length === 0, messages.slice(0, 10).join("\n"));
  }
}

function literalOf(value: unknown): string {
  if (typeof value === "string") return `${JSON.stringify(value)} as const`;
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(literalOf).join(", ")}]`;
  const entries = Object.entries(value).map(([key, each]) => {
    const entry = `${JSON.stringify(key)}: ${literalOf(each)}`;
    // The xsi attributes may stand where the types do not show them, and a spread may have more.
    return key.startsWith("$") ? `...{ ${entry} }` : entry;
  });
  return `{ ${entries.join(", ")} }`;
}
