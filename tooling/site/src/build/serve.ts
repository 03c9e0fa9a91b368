import { BASE } from "./folders.js";
import { createSiteServer } from "./server.js";

const port = Number(process.env.PORT ?? 4173);
createSiteServer().listen(port, "127.0.0.1", () => {
  console.log(`The site is at http://127.0.0.1:${port}${BASE}`);
});
