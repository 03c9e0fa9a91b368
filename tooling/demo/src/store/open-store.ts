import { basename } from "node:path";
import { DAFactory } from "@x/da-factory";
import { CacheDA, RetryDA } from "@x/da-factory/decorators";
import { EmbeddedStatements } from "./embedded-statements.js";
import { PostgresStatements } from "./postgres-statements.js";
import { codecs, StatementDA } from "./statement-da.js";

/** The names that work from a configuration file in any folder. Other names load as modules. */
const implementations = {
  embedded: EmbeddedStatements,
  postgres: PostgresStatements,
  cache: CacheDA,
  retry: RetryDA,
};

export const storeOptions = { implementations, codecs };

/** The store that a .properties file describes. */
export function openStore(configFile: string): Promise<StatementDA> {
  return DAFactory.createFromFile(configFile, StatementDA, storeOptions).catch((cause: Error) => {
    if (cause.message.includes(basename(configFile))) throw cause;
    throw new Error(`${configFile}: ${cause.message}`, { cause: cause.cause });
  });
}
