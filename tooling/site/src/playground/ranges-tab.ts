import { defineComponent, h, reactive, ref, type VNode } from "vue";
import type { Kind } from "../jobs/scales.js";
import type { Timeline } from "../jobs/timeline.js";
import { bar, choices, field, message } from "./controls.js";
import { Editor } from "./editor.js";
import { RANGES } from "./examples.js";
import { useJob } from "./run-job.js";

function drawn({ rows, ticks }: Timeline): VNode {
  const labels = ticks.map(({ left, label }) =>
    h("span", { class: { last: left > 95 }, style: { left: `${left}%` } }, label),
  );
  const tracks = rows.map(({ kind, caption, bars }) => {
    const pieces = bars.map(({ left, width, title }) =>
      h("div", { title, style: { left: `${left}%`, width: `${width}%` } }),
    );
    return h("div", { class: kind }, [h("div", caption), h("div", { class: "track" }, pieces)]);
  });
  return h("div", { class: "timeline" }, [h("div", { class: "ticks" }, labels), ...tracks]);
}

export const RangesTab = defineComponent(() => {
  const kind = ref<Kind>("Dates");
  const texts = reactive({ ...RANGES });
  const timeZone = ref("Europe/Berlin");
  const week = ref("2026-03-23");
  const outcome = useJob("drawTimeline", () => ({
    kind: kind.value,
    text: texts[kind.value],
    timeZone: timeZone.value,
    week: week.value,
  }));

  return () => {
    const { result, failure } = outcome.value;
    const isWeekly = kind.value === "Opening hours";
    return h("div", { class: "columns ranges" }, [
      h("section", [
        bar(choices(Object.keys(RANGES), kind)),
        h(Editor, {
          label: "Ranges, one a line",
          text: texts[kind.value],
          faults: result?.faults ?? [],
          onEdit: (edited: string) => (texts[kind.value] = edited),
        }),
        bar(
          (isWeekly || kind.value === "Instants") && field("Zone", timeZone, 18),
          isWeekly && field("Week of", week, 10),
        ),
      ]),
      h("section", [bar(h("h2", "Timeline")), message(failure), result && drawn(result)]),
    ]);
  };
});
