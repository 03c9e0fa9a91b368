import { createReadStream } from "node:fs";
import { createServer } from "node:http";
import { expectTypeOf } from "expect-type";
import * as v from "valibot";
import { z } from "zod";
import { CacheDA, InterceptorDA, type Invocation } from "../decorators/index.js";
import {
  ConfigDASource,
  DAFactory,
  defineDA,
  type GenericDA,
  NotFoundDAException,
  type Value,
  withCall,
} from "../index.js";
import { createDAHandler, type DACall, type DAHandler, toNodeListener } from "../server/index.js";

interface RoomDA extends GenericDA {
  readonly building: string;
  find(id: number): Promise<string>;
  save(name: string): Promise<void>;
}

const RoomDA = defineDA<RoomDA>("RoomDA", { find: true, save: true });
// @ts-expect-error A method is missing.
defineDA<RoomDA>("RoomDA", { find: true });
// @ts-expect-error The life cycle is not listed.
defineDA<RoomDA>("RoomDA", { find: true, save: true, shutdown: true });
// @ts-expect-error A property is no method.
defineDA<RoomDA>("RoomDA", { find: true, save: true, building: true });

class PassDA extends InterceptorDA<RoomDA> {
  protected intercept({ proceed }: Invocation): Promise<unknown> {
    return proceed();
  }
}

declare class Day {
  static from(input: string | Day, options?: { order: string }): Day;
  toJSON(): string;
}

expectTypeOf(DAFactory.create({}, RoomDA)).resolves.toEqualTypeOf<RoomDA>();
expectTypeOf(DAFactory.create(createReadStream(""), PassDA)).resolves.toEqualTypeOf<PassDA>();
expectTypeOf(DAFactory.createFromFile("", null)).resolves.toEqualTypeOf<GenericDA>();
// @ts-expect-error The type cannot be left out.
void DAFactory.create({});

const source = new ConfigDASource([[RoomDA, "rooms.properties"]], {
  implementations: { PassDA, CacheDA },
  env: process.env,
  fetch,
  errors: { NotFoundDAException },
  codecs: {
    Day,
    URL: {
      is: (value) => value instanceof URL,
      encode: (url: URL) => url.href,
      decode: (text: string) => new URL(text),
    },
  },
});
expectTypeOf(source.getDA(RoomDA)).resolves.toEqualTypeOf<RoomDA>();

createServer(toNodeListener(createDAHandler(source, { authorize: ({ type }) => type === RoomDA })));
// @ts-expect-error Authorisation cannot be forgotten.
createDAHandler(source, {});

interface AccountDA extends GenericDA {
  deposit(account: string, cents: bigint, note?: string): Promise<void>;
}
const Cents = { from: (value: Value): bigint => value.getBigInt() };

defineDA<AccountDA>("AccountDA", { deposit: [z.string(), Cents, z.string().optional()] });
defineDA<AccountDA>("AccountDA", { deposit: [v.string(), v.bigint(), v.optional(v.string())] });
// @ts-expect-error The schema gives another type than the method takes.
defineDA<AccountDA>("AccountDA", { deposit: [z.number(), Cents, z.string()] });
// @ts-expect-error So does Valibot's.
defineDA<AccountDA>("AccountDA", { deposit: [v.optional(v.string()), Cents, v.string()] });
// @ts-expect-error So does the converter.
defineDA<AccountDA>("AccountDA", { deposit: [Cents, Cents, z.string()] });
// @ts-expect-error An optional parameter needs a check too.
defineDA<AccountDA>("AccountDA", { deposit: [z.string(), Cents] });
// @ts-expect-error There is one check too many.
defineDA<RoomDA>("RoomDA", { find: [z.number(), z.number()], save: true });

declare const rooms: RoomDA;
expectTypeOf(withCall(rooms, { timeoutMs: 1 })).toEqualTypeOf<RoomDA>();

const handler = createDAHandler(source, {
  context: async ({ header }) => ({ user: header("x-user") }),
  authorize({ context }) {
    expectTypeOf(context).toEqualTypeOf<{ user: string | null }>();
    return true;
  },
});
expectTypeOf(handler.close()).resolves.toBeVoid();

// What programs of the first release wrote.
expectTypeOf((request: Request) => handler(request)).toExtend<DAHandler>();
expectTypeOf({ request: new Request(""), type: RoomDA, method: "" }).toExtend<DACall>();
expectTypeOf({ method: "", args: [], proceed: async () => {} }).toExtend<Invocation>();

// A subclass may have fields of its own under the names of an exception's details.
export class OrderException extends NotFoundDAException {
  readonly data = { order: 1 };
  readonly status: "paid" | "shipped" = "paid";
  retryAfterMs = 5;
}
export class RowException extends NotFoundDAException {
  get data(): string {
    return "row";
  }
}
