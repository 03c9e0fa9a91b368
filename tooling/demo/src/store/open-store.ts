import { basename } from "node:path";
import { DAFactory, type DAType } from "@x/da-factory";
import { CacheDA, RetryDA } from "@x/da-factory/decorators";
import { EmbeddedStatements } from "./embedded-statements.js";
import { PostgresStatements } from "./postgres-statements.js";
import { codecs, type StatementDA } from "./statement-da.js";

/** The names that work from a configuration file in any folder. Other names load as modules. */
const implementations = {
  embedded: EmbeddedStatements,
  postgres: PostgresStatements,
  cache: CacheDA,
  retry: RetryDA,
};

export const storeOptions = { implementations, codecs };

/** The store that a .properties file describes. */
export function openStore<T extends StatementDA>(configFile: string, type: DAType<T>): Promise<T> {
  return DAFactory.createFromFile(configFile, type, storeOptions).catch((cause: Error) => {
    if (cause.message.includes(basename(configFile))) throw cause;
    throw new Error(`${configFile}: ${cause.message}`, { cause: cause.cause });
  });
}
