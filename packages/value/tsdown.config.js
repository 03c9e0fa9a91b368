import { library } from "@x/config/library.js";

export default library({
  parts: {
    value: ["value-map", "converter", "inspect", "check-options"],
    range: ["range/discrete-range", "range/comparators", "range/range-values"],
    collections: [
      "range/collections/range-set",
      "range/collections/range-map",
      "range/collections/range-index",
    ],
  },
});
