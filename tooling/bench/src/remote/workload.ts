import type { Server } from "node:http";

export interface Order {
  id: number;
  company: string;
  placed: Date;
  lines: { sku: string; quantity: number; cents: number }[];
}

export type Find = (id: number) => Promise<Order>;

export interface Contender {
  serve(): Server;
  connect(url: string): Promise<Find>;
}

/** A spell of calls that the suite asks a client for. */
export interface Round {
  inFlight: number;
  milliseconds: number;
}

/** Every server checks this header, as a real one would. */
export const AUTHORIZATION = "Bearer benchmark";

/** The result of a call. Its `Date` is why tRPC needs superjson. */
export function orderOf(id: number): Order {
  return {
    id,
    company: `Example Trading ${id % 97}`,
    placed: new Date(1_700_000_000_000 + id * 60_000),
    lines: [1, 2, 3].map((line) => ({
      sku: `SKU-${(id * line) % 1000}`,
      quantity: line,
      cents: (id * 37 * line) % 10_000,
    })),
  };
}
