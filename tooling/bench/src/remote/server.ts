// Serves one contender until the parent process lets go. Its first message is the port.
import type { AddressInfo } from "node:net";
import { type ContenderName, contenders } from "./contenders.js";

const server = contenders[process.argv[2] as ContenderName].serve();
// Or it might close a connection just as the next turn begins.
server.keepAliveTimeout = 600_000;
server.listen(0, "127.0.0.1", () => process.send!((server.address() as AddressInfo).port));
process.on("disconnect", () => process.exit());
