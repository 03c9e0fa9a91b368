import { createServer } from "node:http";
import {
  ConfigDASource,
  currentCall,
  DAFactory,
  type DAType,
  defineDA,
  type GenericDA,
  withCall,
} from "@x/da-factory";
import { createDAHandler, type DAHandlerOptions, toNodeListener } from "@x/da-factory/server";
import { z } from "zod";
import { AUTHORIZATION, type Contender, type Find, type Order, orderOf } from "./workload.js";

interface OrderDA extends GenericDA {
  find: Find;
}

class Orders implements OrderDA {
  init(): void {}
  shutdown(): void {}
  async find(id: number): Promise<Order> {
    return orderOf(id);
  }
}

class OwnOrders extends Orders {
  override async find(id: number): Promise<Order> {
    if (currentCall()?.context === undefined) throw new Error("The call has no context");
    return orderOf(id);
  }
}

interface Setup {
  type?: DAType<OrderDA>;
  implementation?: new () => OrderDA;
  handler: DAHandlerOptions;
  call?: (orders: OrderDA, id: number) => Promise<Order>;
  fetch?: typeof fetch;
}

function contenderOf({
  type = defineDA<OrderDA>("OrderDA", { find: true }),
  implementation = Orders,
  handler,
  call = (orders, id) => orders.find(id),
  fetch,
}: Setup): Contender {
  return {
    serve() {
      const source = new ConfigDASource([[type, { "da.impl.classname": "implementation" }]], {
        implementations: { implementation },
      });
      return createServer(toNodeListener(createDAHandler(source, handler)));
    },
    async connect(url) {
      const config = {
        "da.remote.source.url": url,
        "da.remote.header.Authorization": AUTHORIZATION,
      };
      const orders = await DAFactory.create(config, type, { fetch });
      return (id) => call(orders, id);
    },
  };
}

const readsRequest: DAHandlerOptions = {
  authorize: ({ request }) => request.headers.get("authorization") === AUTHORIZATION,
};

/** Written as for the first release, so it does without the cheaper `header(name)`. */
export const ours = contenderOf({ handler: readsRequest });

/** With a context, a schema, and each call's own headers and deadline. */
export const oursInFull = contenderOf({
  type: defineDA<OrderDA>("OrderDA", { find: [z.int()] }),
  implementation: OwnOrders,
  handler: {
    context: ({ header }) => (header("authorization") === AUTHORIZATION ? { id: 1 } : undefined),
    authorize: ({ context }) => context !== undefined,
  },
  call: (orders, id) =>
    withCall(orders, { headers: { authorization: AUTHORIZATION }, timeoutMs: 10_000 }).find(id),
});

/** The slowest way: the client has only `fetch`, as the peers' clients do. */
export const oursOnFetch = contenderOf({ handler: readsRequest, fetch });
