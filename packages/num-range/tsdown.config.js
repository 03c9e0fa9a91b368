import { library } from "@x/config/library.js";

export default library({ parts: { integers: ["integer-range", "long-range"], decimals: ["decimal", "decimal-range"] } });
