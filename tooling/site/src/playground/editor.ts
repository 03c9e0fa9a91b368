import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { xmlLanguage } from "@codemirror/lang-xml";
import { syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Text } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { defineComponent, h, onBeforeUnmount, onMounted, ref, watch } from "vue";
import type { Fault } from "../jobs/fault.js";
import { message } from "./controls.js";

/** In characters or bytes. The libraries stream any size, but a page holds its text several times. */
export const MOST_SIZE = 5_000_000;
export const TOO_LARGE = "The playground takes 5 MB at most. The libraries have no such limit.";

interface EditorProps {
  label: string;
  text: string;
  faults: Fault[];
  isXml?: boolean;
  onEdit(text: string): void;
  onFiles?(files: File[]): void;
}

/** From the fault's place to the end of its line. */
function markOf({ line, column, message }: Fault, text: Text): Diagnostic {
  const { from, to } = text.line(Math.min(Math.max(line, 1), text.lines));
  return { from: Math.min(from + Math.max(column - 1, 0), to), to, message, severity: "error" };
}

/** A text with its faults, which are marked at their lines and listed below. */
export const Editor = defineComponent(
  (props: EditorProps) => {
    const host = ref<HTMLElement>();
    const isRefused = ref(false);
    let view: EditorView;
    let edited = props.text;

    const stateOf = (doc: string): EditorState =>
      EditorState.create({
        doc,
        extensions: [
          [lineNumbers(), lintGutter(), history(), keymap.of([...defaultKeymap, ...historyKeymap])],
          props.isXml ? [xmlLanguage, syntaxHighlighting(classHighlighter)] : [],
          EditorView.contentAttributes.of({ "aria-label": props.label }),
          EditorState.changeFilter.of(({ docChanged, changes }) => {
            if (docChanged) isRefused.value = changes.newLength > MOST_SIZE;
            return !isRefused.value;
          }),
          EditorView.updateListener.of(({ docChanged, state }) => {
            if (docChanged) props.onEdit((edited = state.doc.toString()));
          }),
          EditorView.domEventHandlers({
            drop({ dataTransfer }) {
              const files = [...(dataTransfer?.files ?? [])];
              if (files.length > 0) props.onFiles?.(files);
              return files.length > 0;
            },
          }),
        ],
      });
    const mark = (): void => {
      const marks = props.faults.map((fault) => markOf(fault, view.state.doc));
      view.dispatch(setDiagnostics(view.state, marks));
    };
    const goTo = (fault: Fault): void => {
      view.dispatch({
        selection: { anchor: markOf(fault, view.state.doc).from },
        scrollIntoView: true,
      });
      view.focus();
    };

    onMounted(() => {
      view = new EditorView({ parent: host.value, state: stateOf(props.text) });
      mark();
    });
    onBeforeUnmount(() => view.destroy());
    watch(() => props.faults, mark);
    watch(
      () => props.text,
      (text) => {
        if (text === edited) return;
        isRefused.value = false;
        view.setState(stateOf((edited = text)));
      },
    );

    return () =>
      h("div", [
        h("div", { ref: host }),
        message(isRefused.value ? TOO_LARGE : undefined),
        ...props.faults.map((fault) =>
          h("button", { class: "message", onClick: () => goTo(fault) }, fault.message),
        ),
      ]);
  },
  { props: ["label", "text", "faults", "isXml", "onEdit", "onFiles"] },
);
