import type { ValueMap } from "@x/value";
import { link, REMOTE_END } from "../calls/chain.js";
import { withOwnCalls, wrapFields } from "../calls/own-calls.js";
import { withChecks } from "../calls/with-checks.js";
import { expandEnv } from "../config/expand-env.js";
import {
  CLASSNAME_KEY,
  DECOREE_PREFIX,
  invalidKey,
  quoteKey,
  readText,
  REMOTE_URL_KEY,
} from "../config/keys.js";
import type { LoadedConfig } from "../config/read-source.js";
import { isFunction } from "../contract/arguments.js";
import { type DATarget, isDAType, requireMethods } from "../contract/da-type.js";
import { DAException } from "../contract/exceptions.js";
import type { DecoratorDA, GenericDA } from "../contract/generic-da.js";
import { loadClass, quoteName } from "../load/load-class.js";
import { folderOfBase, foldersOfFile } from "../load/resolve-module.js";
import { createRemoteClient } from "../remote/remote-client.js";
import { throwIfAborted, unlessAborted } from "../calls/abort.js";
import { INTRODUCE, type Introduction } from "../config/introduction.js";
import type { Settings } from "../config/options.js";
import type { Plan } from "../config/plan.js";
import { warnBesideUrl, watchKeys } from "./unused-keys.js";

const MOST_LAYERS = 100;

type Layer = GenericDA & Partial<DecoratorDA> & { [INTRODUCE]?(introduction: Introduction): void };

/** What is safe to say of an application's error, whose message may quote a secret. */
function hintOf(error: unknown): string {
  const { name, message, code } = Object(error) as Record<string, unknown>;
  const key = name === "ValueException" && /^Key "[^"]*"/.exec(String(message))?.[0];
  if (key) return `: ${key} ${code === "MISSING_KEY" ? "is missing" : "has an invalid value"}`;
  return typeof code === "string" && /^\w{1,40}$/.test(code) ? ` with ${code}` : "";
}

/** Runs the application's code. A `DAException` is meant for the caller, and passes as it is. */
async function step<T>(what: string, code: string, run: () => T | Promise<T>): Promise<T> {
  try {
    return await run();
  } catch (cause) {
    if (cause instanceof DAException) throw cause;
    throw new DAException(`${what} failed${hintOf(cause)}; see the cause`, { code, cause });
  }
}

/** For a roll-back, in which the first error is the one that counts. */
async function shutDownQuietly(layer: GenericDA): Promise<void> {
  try {
    await layer.shutdown();
  } catch {
    // The other layers still need their turn.
  }
}

/** Whether the layer's methods enter their chain unaided, as a client's and an interceptor's do. */
function entersItself(layer: GenericDA): boolean {
  return REMOTE_END in layer || INTRODUCE in layer;
}

/** Builds a layer with all inside it. `untaken` gains each started layer until a decorator has it. */
async function buildLayer(config: ValueMap, plan: Plan, untaken: GenericDA[]): Promise<GenericDA> {
  const { signal, codecs, onWarning } = plan.settings;
  const name = readText(config, CLASSNAME_KEY);
  if (name === "") {
    if (readText(config, REMOTE_URL_KEY) === "") {
      const problem = `or ${quoteKey(config, REMOTE_URL_KEY)} is needed, but neither has a value`;
      throw invalidKey(config, CLASSNAME_KEY, problem, "NO_IMPLEMENTATION");
    }
    const client = createRemoteClient(config, plan);
    untaken.push(client);
    warnBesideUrl(config, plan.settings);
    return client;
  }

  const Implementation = await unlessAborted(loadClass(name, config, plan), signal);
  const label = quoteName(name);
  // In a wrapper, because awaiting a layer would call a method of it that is named `then`.
  const [layer] = await step(`The constructor of ${label}`, "CONSTRUCT_FAILED", (): [Layer] => [
    new Implementation(),
  ]);
  requireMethods(layer, ["init", "shutdown"], `Implementation ${label}`);
  if (isFunction(Object(layer).then)) {
    const problem = "has a method named then, so no promise can hand it over";
    throw new DAException(`Implementation ${label} ${problem}`, { code: "WRONG_TYPE" });
  }
  const inner = config.getNestedValueMap(DECOREE_PREFIX);
  const type = isDAType(plan.type) ? plan.type : undefined;
  layer[INTRODUCE]?.({ type, isChainedByHand: inner.size === 0, codecs, onWarning });
  const isOutermost = untaken.length === 0;
  if (type && isOutermost && !entersItself(layer)) wrapFields(layer, type);

  throwIfAborted(signal);
  const keys = watchKeys(config, layer);
  const starting = step(`The init of ${label}`, "INIT_FAILED", () => layer.init(keys.config));
  await unlessAborted(starting, signal, () => {
    starting.then(() => shutDownQuietly(layer)).catch(() => {});
  });
  untaken.push(layer);
  keys.warnOfUnread(label, plan.settings);

  if (inner.size > 0 && isFunction(layer.setDecoree)) {
    const decoree = await buildLayer(inner, plan, untaken);
    const taking = step(`The setDecoree of ${label}`, "SET_DECOREE_FAILED", () =>
      layer.setDecoree!(decoree),
    );
    await unlessAborted(taking, signal);
    link(layer, decoree);
    untaken.pop();
  }
  return layer;
}

function checkType(da: GenericDA, type: DATarget<GenericDA>): void {
  if (type === null) return;
  const problem = `The configured data access is not a ${type.name}`;
  if (isDAType(type)) requireMethods(da, type.methods, `${problem}: it`);
  else if (!(da instanceof type)) throw new DAException(problem, { code: "WRONG_TYPE" });
}

/** Builds every layer, or shuts down those that have started and throws the first error. */
export async function buildChain<T extends GenericDA>(
  { config, file, origin }: LoadedConfig,
  type: DATarget<T>,
  settings: Settings,
  isResource = false,
): Promise<T> {
  const tooDeep = DECOREE_PREFIX.repeat(MOST_LAYERS);
  if ([...config.keys()].some((key) => key.startsWith(tooDeep))) {
    throw new DAException(`The configuration has more than ${MOST_LAYERS} layers`, {
      code: "CHAIN_TOO_LONG",
    });
  }
  const { base, trusted = false, env = globalThis.process?.env ?? {} } = settings;
  const folders = (): string[] => {
    if (file === undefined) return [folderOfBase(base)];
    if (base === undefined) return foldersOfFile(file);
    // The base was needed to find a resource, and must not hide the modules beside that.
    return isResource ? [folderOfBase(base), ...foldersOfFile(file)] : [folderOfBase(base)];
  };
  const plan: Plan = { type, settings, isTrusted: trusted || !origin, origin, folders };
  const untaken: GenericDA[] = [];
  try {
    const da = await buildLayer(expandEnv(config, env, plan.isTrusted), plan, untaken);
    checkType(da, type);
    const daType = isDAType(type) ? type : undefined;
    const entry = entersItself(da) ? da : withOwnCalls(da, daType);
    return (daType ? withChecks(entry, daType, settings.codecs) : entry) as T;
  } catch (cause) {
    for (const layer of untaken) await shutDownQuietly(layer);
    if (cause instanceof DAException) throw cause;
    throw new DAException("Creating the data access failed; see the cause", { cause });
  }
}
