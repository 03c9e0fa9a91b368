#!/usr/bin/env node
// This file is not built, so that a package manager can link it before the first build.
import { createRequire } from "node:module";
import { main } from "../dist/esm/command/main.js";

const { version } = createRequire(import.meta.url)("../package.json");
// A source that is still open, such as a terminal, must not keep a finished command alive.
process.exit(await main(process.argv.slice(2), version));
