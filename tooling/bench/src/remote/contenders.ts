import { Agent, createServer, type IncomingMessage, request } from "node:http";
import { createORPCClient } from "@orpc/client";
import { RPCLink } from "@orpc/client/fetch";
import { ORPCError, os, type RouterClient, type } from "@orpc/server";
import { RPCHandler } from "@orpc/server/node";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC, TRPCError } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import superjson from "superjson";
import { ours, oursInFull, oursOnFetch } from "./ours.js";
import { AUTHORIZATION, type Contender, orderOf } from "./workload.js";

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

const orpcRouter = {
  find: os
    .$context<{ authorization?: string }>()
    .input(type<number>())
    .handler(({ input, context }) => {
      if (context.authorization !== AUTHORIZATION) throw new ORPCError("UNAUTHORIZED");
      return orderOf(input);
    }),
};

const orpc: Contender = {
  serve() {
    const handler = new RPCHandler(orpcRouter);
    return createServer((message, response) => {
      const context = { authorization: message.headers.authorization };
      void handler.handle(message, response, { context });
    });
  },
  async connect(url) {
    const link = new RPCLink({ url, headers: { authorization: AUTHORIZATION } });
    const client: RouterClient<typeof orpcRouter> = createORPCClient(link);
    return (id) => client.find(id);
  },
};

function readText(message: IncomingMessage, use: (text: string) => void): void {
  let text = "";
  message.setEncoding("utf8").on("data", (chunk: string) => (text += chunk));
  message.on("end", () => use(text));
}

/** node:http on both sides with plain JSON, and no limit, timeout or error handling. */
const bare: Contender = {
  serve: () =>
    createServer((message, response) => {
      readText(message, (text) => {
        if (message.headers.authorization !== AUTHORIZATION) return response.writeHead(401).end();
        response.setHeader("content-type", "application/json");
        return response.end(JSON.stringify(orderOf(JSON.parse(text).id)));
      });
    }),
  async connect(url) {
    const { hostname, port } = new URL(url);
    const headers = { "content-type": "application/json", authorization: AUTHORIZATION };
    const options = {
      hostname,
      port,
      method: "POST",
      headers,
      agent: new Agent({ keepAlive: true }),
    };
    return (id) =>
      new Promise((resolve, reject) => {
        const onReply = (text: string): void => {
          const order = JSON.parse(text);
          order.placed = new Date(order.placed);
          resolve(order);
        };
        request(options, (reply) => readText(reply, onReply))
          .on("error", reject)
          .end(JSON.stringify({ id }));
      });
  },
};

/** Requests that wait for the event loop's next turn leave together, as ours do, and wake the server less. */
const bareInBursts: Contender = {
  serve: bare.serve,
  async connect(url) {
    const find = await bare.connect(url);
    return (id) => new Promise((resolve) => setImmediate(() => resolve(find(id))));
  },
};

export const contenders = { ours, oursInFull, oursOnFetch, trpc, orpc, bare, bareInBursts };

export type ContenderName = keyof typeof contenders;
