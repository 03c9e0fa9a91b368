import { library } from "@x/config/library.js";

// The decorators are found by their path from this module, which must therefore stay in a folder.
export default library({ parts: { "import-module": ["load/import-module"] } });
