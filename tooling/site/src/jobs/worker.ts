// Does the playground's work away from the page, which can end a job that takes too long.
import { faultOf } from "./fault.js";
import { drawTimeline } from "./timeline.js";
import { decodeFile, examineXml } from "./xml.js";

const JOBS = { decodeFile, drawTimeline, examineXml };
export type Jobs = typeof JOBS;

addEventListener("message", ({ data: [job, input] }: MessageEvent<[keyof Jobs, never]>) => {
  Promise.resolve()
    .then((): unknown => JOBS[job](input))
    .then(
      (result) => postMessage({ result }),
      (error) => postMessage({ failure: faultOf(error).message }),
    );
});
