// Vue sets every string here as text, so nothing that a visitor pastes can become markup.
import { h, type Ref, type VNode, type VNodeChild } from "vue";

export function bar(...children: VNodeChild[]): VNode {
  return h("div", { class: "bar" }, children);
}

export function choices<T extends string>(names: readonly T[], chosen: Ref<T>): VNode {
  const buttons = names.map((name) =>
    h(
      "button",
      { "aria-pressed": name === chosen.value, onClick: () => (chosen.value = name) },
      name,
    ),
  );
  return h("div", { class: "choices" }, buttons);
}

export function field(label: string, text: Ref<string>, size: number): VNode {
  const onInput = (event: Event): string => (text.value = (event.target as HTMLInputElement).value);
  return h("label", [`${label} `, h("input", { value: text.value, size, onInput })]);
}

export function filePicker(label: string, multiple: boolean, take: (files: File[]) => void): VNode {
  const onClick = (): void => {
    const input = Object.assign(document.createElement("input"), { type: "file", multiple });
    input.onchange = () => take([...input.files!]);
    input.click();
  };
  return h("button", { onClick }, label);
}

export function message(text: string | undefined, kind = ""): VNode | null {
  return text ? h("p", { class: ["message", kind], role: "status" }, text) : null;
}
