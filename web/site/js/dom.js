// Elements, and what the browser does for the user. Text only ever enters the page as text.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function typed(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`the page has no ${type.name} #${id}`);
  return element;
}

/** @param {string} id */
export const byId = (id) => typed(id, HTMLElement);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/**
 * @param {string} text
 * @param {() => void} action
 * @param {Record<string, string>} attributes
 */
export function button(text, action, attributes = {}) {
  const element = make("button", { type: "button", ...attributes }, text);
  element.onclick = action;
  return element;
}

/**
 * Unlike `disabled`, this leaves the keyboard's focus where it is.
 * @param {HTMLElement} element
 * @param {boolean} enabled
 */
export const enable = (element, enabled) => element.setAttribute("aria-disabled", String(!enabled));

/**
 * Changes only what differs, so that a screen reader does not repeat a live region.
 * @param {HTMLElement} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** @typedef {{ title: string, apply: () => void }} Remedy */
/** @typedef {{ text: string, remedies?: Remedy[] }} Note A warning or an error. */

/** @param {HTMLElement} list @param {Note[]} notes */
export function showNotes(list, notes) {
  const items = notes.map(({ text, remedies = [] }) => {
    const press = (/** @type {Remedy} */ { apply }) => {
      // The button is about to go, and the focus must not go with it.
      list.parentElement?.focus({ preventScroll: true });
      apply();
    };
    const buttons = remedies.map((remedy) => button(remedy.title, () => press(remedy)));
    return make("li", { class: "note" }, make("p", {}, text), ...buttons);
  });
  const words = items.map((item) => item.textContent).join("");
  if (list.textContent !== words) list.replaceChildren(...items);
}

/**
 * @param {HTMLSelectElement} select
 * @param {{ id: string, title: string }[]} choices
 * @param {string} chosen
 */
export function fillSelect(select, choices, chosen) {
  // A list that is filled again while it is open would close.
  if ([...select.options].map(({ value }) => value).join() !== choices.map(({ id }) => id).join()) {
    select.replaceChildren(...choices.map(({ id, title }) => make("option", { value: id }, title)));
  }
  select.value = chosen;
}

/**
 * Has the arrow keys move through a list box, which is one stop for the Tab key.
 * @param {HTMLElement} list
 * @param {(option: HTMLElement) => void} pick
 */
export function listBox(list, pick) {
  const options = () => /** @type {HTMLElement[]} */ ([...list.children]);
  list.onclick = ({ target }) => {
    const option = options().find((option) => target instanceof Node && option.contains(target));
    if (option) pick(option);
  };
  list.onkeydown = (event) => {
    const all = options();
    const index = all.findIndex((option) => option === event.target);
    if (index < 0) return;
    const across = all.filter((option) => option.offsetTop === all[index].offsetTop).length;
    /** @type {Record<string, number>} */
    const steps = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -across,
      ArrowDown: across,
      Home: -all.length,
      End: all.length,
      Enter: 0,
      " ": 0,
    };
    if (!(event.key in steps)) return;
    event.preventDefault();
    const next = all[clamp(index + steps[event.key], 0, all.length - 1)];
    next.focus();
    pick(next);
  };
}

/** @param {HTMLElement} list @param {Element | undefined} chosen */
export function markChosen(list, chosen) {
  for (const option of list.children) {
    option.setAttribute("aria-selected", String(option === chosen));
    option.setAttribute("tabindex", option === (chosen ?? list.firstElementChild) ? "0" : "-1");
  }
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** @param {number} count @param {string} noun */
export const counted = (count, noun) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

let toastTimer = 0;

/** @param {string} text */
export function toast(text) {
  const element = byId("toast");
  element.textContent = text;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => element.replaceChildren(), 1500 + 60 * text.length);
}

/** @param {string} name @param {BlobPart} contents */
export function download(name, contents) {
  // With any other type, a browser may add an extension of its own.
  const url = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  make("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** @param {string} text */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    toast("Copied");
  } catch {
    toast("The browser does not let this page copy. Select the text, or download the file.");
  }
}

/** @param {HTMLInputElement} picker @param {(files: File[]) => void} take */
export function onPicked(picker, take) {
  picker.onchange = () => {
    const files = [...(picker.files ?? [])];
    // The same file may be picked again after a change.
    picker.value = "";
    if (files.length > 0) take(files);
  };
}
