import { library } from "@x/config/library.js";

export default [
  // A bundle of integer ranges must be able to leave big.js out.
  ...library({
    parts: { integers: ["integer-range", "long-range"], decimals: ["decimal", "decimal-range"] },
  }),
  // Node leaves nothing out, and those parts would add a fifth to the time that it takes to load.
  { ...library().find(({ outDir }) => outDir === "dist/esm"), outDir: "dist/node" },
];
