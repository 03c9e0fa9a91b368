import { type ShallowRef, shallowRef, watch } from "vue";
import type { Jobs } from "../jobs/worker.js";

type Input<Job extends keyof Jobs> = Parameters<Jobs[Job]>[0];
type Result<Job extends keyof Jobs> = Awaited<ReturnType<Jobs[Job]>>;

/** A job's result, or why there is none. */
export interface Outcome<Job extends keyof Jobs> {
  result?: Result<Job>;
  failure?: string;
}

const MOST_SECONDS = 15;
const TYPING_PAUSE_MS = 150;
const idle: Worker[] = [];

/** A job that is aborted never settles. */
export function runJob<Job extends keyof Jobs>(
  job: Job,
  input: Input<Job>,
  signal?: AbortSignal,
): Promise<Outcome<Job>> {
  const worker =
    idle.pop() ?? new Worker(new URL("../jobs/worker.js", import.meta.url), { type: "module" });
  return new Promise((resolve) => {
    const giveUp = (failure: string): void => {
      stop();
      resolve({ failure });
    };
    const timer = setTimeout(
      giveUp,
      MOST_SECONDS * 1000,
      `Stopped after ${MOST_SECONDS} seconds. Try a smaller input.`,
    );
    const stop = (): void => {
      clearTimeout(timer);
      worker.terminate();
    };
    signal?.addEventListener("abort", stop);
    worker.onerror = () => giveUp("The playground's worker could not run.");
    worker.onmessage = ({ data }: MessageEvent<Outcome<Job>>) => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
      idle.push(worker);
      resolve(data);
    };
    worker.postMessage([job, input]);
  });
}

/** The outcome of a job, which is run again whenever its input changes. */
export function useJob<Job extends keyof Jobs>(
  job: Job,
  input: () => Input<Job>,
): ShallowRef<Outcome<Job>> {
  const outcome = shallowRef<Outcome<Job>>({});
  watch(
    input,
    (current, _previous, onStale) => {
      const running = new AbortController();
      const timer = setTimeout(() => {
        void runJob(job, current, running.signal).then((done) => (outcome.value = done));
      }, TYPING_PAUSE_MS);
      onStale(() => {
        clearTimeout(timer);
        running.abort();
      });
    },
    { immediate: true },
  );
  return outcome;
}
