import { createServer, type Server } from "node:http";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC, TRPCError } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { ConfigDASource, DAFactory, defineDA, type GenericDA } from "@x/da-factory";
import { createDAHandler, toNodeListener } from "@x/da-factory/server";
import superjson from "superjson";
import { AUTHORIZATION, type Order, orderOf } from "./workload.js";

type Find = (id: number) => Promise<Order>;

interface Contender {
  serve(): Server;
  connect(url: string): Promise<Find>;
}

interface OrderDA extends GenericDA {
  find: Find;
}
const OrderDA = defineDA<OrderDA>("OrderDA", { find: true });

class Orders implements OrderDA {
  init(): void {}
  shutdown(): void {}
  async find(id: number): Promise<Order> {
    return orderOf(id);
  }
}

function ours(ownFetch?: typeof fetch): Contender {
  return {
    serve() {
      const source = new ConfigDASource([[OrderDA, { "da.impl.classname": "Orders" }]], {
        implementations: { Orders },
      });
      const handler = createDAHandler(source, {
        authorize: ({ request }) => request.headers.get("authorization") === AUTHORIZATION,
      });
      return createServer(toNodeListener(handler));
    },
    async connect(url) {
      const config = {
        "da.remote.source.url": url,
        "da.remote.header.Authorization": AUTHORIZATION,
      };
      const orders = await DAFactory.create(config, OrderDA, { fetch: ownFetch });
      return (id) => orders.find(id);
    },
  };
}

const t = initTRPC.context<{ authorization?: string }>().create({ transformer: superjson });
const router = t.router({
  find: t.procedure
    .input((id) => id as number)
    .query(({ input, ctx }) => {
      if (ctx.authorization !== AUTHORIZATION) throw new TRPCError({ code: "UNAUTHORIZED" });
      return orderOf(input);
    }),
});

const trpc: Contender = {
  serve: () =>
    createHTTPServer({
      router,
      createContext: ({ req }) => ({ authorization: req.headers.authorization }),
    }),
  async connect(url) {
    const link = httpLink({
      url,
      transformer: superjson,
      headers: { authorization: AUTHORIZATION },
    });
    const client = createTRPCClient<typeof router>({ links: [link] });
    return (id) => client.find.query(id);
  },
};

const bare: Contender = {
  serve: () =>
    createServer((request, response) => {
      let body = "";
      request.setEncoding("utf8").on("data", (chunk: string) => (body += chunk));
      request.on("end", () => {
        if (request.headers.authorization !== AUTHORIZATION) return response.writeHead(401).end();
        response.setHeader("content-type", "application/json");
        return response.end(JSON.stringify(orderOf(JSON.parse(body).id)));
      });
    }),
  connect: async (url) => async (id) => {
    const headers = { "content-type": "application/json", authorization: AUTHORIZATION };
    const response = await fetch(url, { method: "POST", headers, body: JSON.stringify({ id }) });
    const order = await response.json();
    return { ...order, placed: new Date(order.placed) };
  },
};

export const contenders = { ours: ours(), oursOnFetch: ours(fetch), trpc, bare };

export type ContenderName = keyof typeof contenders;
