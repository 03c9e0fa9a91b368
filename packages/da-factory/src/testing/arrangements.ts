import express from "express";
import { toNodeListener } from "../server/index.js";
import { listen } from "./fixtures.js";

const local = { "da.impl.classname": "Store" };

export function nested(inner, levels = 1) {
  const prefix = "da.decoree.".repeat(levels);
  return Object.fromEntries(Object.entries(inner).map(([key, value]) => [prefix + key, value]));
}

function decorated(inner) {
  return {
    "da.impl.classname": "CacheDA",
    "cache.methods": "find, echo",
    "da.decoree.da.impl.classname": "RetryDA",
    "da.decoree.retry.methods": "find",
    ...nested(inner, 2),
  };
}

/** A decorator that knows nothing of `InterceptorDA`, and lets time pass before it forwards. */
export class ByHand {
  init() {}
  setDecoree(decoree) {
    this.shutdown = () => decoree.shutdown();
    for (const name of ["find", "save", "echo", "fail"]) {
      this[name] = async (...args) => (await null, decoree[name](...args));
    }
  }
  shutdown() {}
}

const byHand = (inner) => ({ "da.impl.classname": "ByHand", ...nested(inner) });

const remote =
  (toListener = toNodeListener) =>
  async (handler) => ({ "da.remote.source.url": `${(await listen(toListener(handler))).url}/da` });

const behind =
  (...middleware) =>
  (handler) =>
    express().use("/da", ...middleware, toNodeListener(handler));
const pause = (request, _, next) => {
  request.pause();
  next();
};
const wrapped = (handler) => (request) => handler(request);

/**
 * Every way to reach a class named `Store`: a title, a function that makes the configuration from a
 * handler which serves that class, and the factory's options.
 */
export const ARRANGEMENTS = [
  ["local", () => local, {}],
  ["decorated", () => decorated(local), {}],
  ["decorated by hand", () => byHand(local), {}],
  ["remote", remote(), {}],
  ["decorated over remote", async (handler) => decorated(await remote()(handler)), {}],
  ["decorated by hand over remote", async (handler) => byHand(await remote()(handler)), {}],
  ["remote behind a middleware that pauses", remote(behind(pause)), {}],
  ["remote through fetch", remote(), { fetch }],
  ["remote behind a wrapped handler", remote((handler) => toNodeListener(wrapped(handler))), {}],
  ["remote in Express", remote(behind()), {}],
  ["remote behind express.json()", remote(behind(express.json())), {}],
  ["remote behind express.raw()", remote(behind(express.raw({ type: "*/*" }))), {}],
  [
    "remote and wrapped behind express.json()",
    remote((handler) => behind(express.json())(wrapped(handler))),
    {},
  ],
];
