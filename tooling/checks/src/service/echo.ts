import { defineDA, type GenericDA } from "@x/da-factory";

export interface EchoDA extends GenericDA {
  /** Answers with the caller and the id. */
  echo(id: number): Promise<string>;
  /** Runs until its signal aborts. */
  hang(id: number): Promise<void>;
}

export const EchoDA = defineDA<EchoDA>("EchoDA", { echo: true, hang: true });
