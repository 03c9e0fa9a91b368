import { defineComponent, h, KeepAlive, ref } from "vue";
import { bar, choices } from "./controls.js";
import { RangesTab } from "./ranges-tab.js";
import { XmlTab } from "./xml-tab.js";

export const Playground = defineComponent(() => {
  const tab = ref("XML");
  // A file that is dropped beside an editor would make the browser leave the page for it.
  const stay = (event: DragEvent): void => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  };
  return () =>
    h("div", { onDragover: stay, onDrop: stay }, [
      bar(choices(["XML", "Ranges"], tab)),
      h(KeepAlive, [h(tab.value === "XML" ? XmlTab : RangesTab)]),
    ]);
});
