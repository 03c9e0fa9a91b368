import { createReadStream } from "node:fs";
import { createServer } from "node:http";
import { expectTypeOf } from "expect-type";
import { CacheDA, InterceptorDA, type Invocation } from "../decorators/index.js";
import {
  ConfigDASource,
  DAFactory,
  defineDA,
  type GenericDA,
  NotFoundDAException,
} from "../index.js";
import { createDAHandler, toNodeListener } from "../server/index.js";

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
