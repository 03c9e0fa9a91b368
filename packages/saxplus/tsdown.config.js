import { library } from "@x/config/library.js";

export default library({ programs: ["command/main"] });
