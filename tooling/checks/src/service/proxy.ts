import { connect, createServer, type Server, type Socket } from "node:net";

/**
 * Spreads connections over the ports in turn, and knows nothing of their health. Since it passes
 * bytes on, a connection stays with its server until one of the two ends it.
 */
export function createProxy(ports: readonly number[]): Server {
  let turn = 0;

  function forward(client: Socket, [port, ...others]: number[]): void {
    if (port === undefined) return void client.destroy();
    const server = connect({ port, host: "127.0.0.1", noDelay: true });
    const tryNext = (): void => forward(client, others);
    server.once("error", tryNext).once("connect", () => {
      server.off("error", tryNext).on("error", () => client.destroy());
      if (client.destroyed) return void server.destroy();
      client
        .on("close", () => server.destroy())
        .pipe(server)
        .pipe(client);
    });
  }

  return createServer({ noDelay: true }, (client) => {
    const first = turn++ % ports.length;
    client.on("error", () => client.destroy());
    forward(client, [...ports.slice(first), ...ports.slice(0, first)]);
  });
}
