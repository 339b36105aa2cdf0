// The messages of the opened catalogues, those that the display cannot show first.

import { byId, counted, listBox, make, markChosen, setText, typed } from "./dom.js";

/** @import { Message, Messages } from "./types.js" */

const MOST_LISTED = 200;

/** @param {Message} message */
function row({ place, text, problem }) {
  // As for `check`, a placeholder is one digit.
  const sample = text.replace(/\{\w+\}/g, "1");
  const option = make("div", { class: "message", role: "option", "data-text": sample });
  option.append(
    make("bdi", {}, text.replaceAll("\n", " ↵ ")),
    make("bdi", { class: "hint" }, place),
  );
  if (problem) option.append(make("span", { class: "problem" }, problem));
  return option;
}

export class MessageList {
  #filter = typed("messages-filter", HTMLInputElement);
  /** @type {Messages} */
  #shown = { messages: [], checkedOn: null };

  /** @param {(text: string) => void} pick */
  constructor(pick) {
    const list = byId("message-list");
    listBox(list, (option) => {
      markChosen(list, option);
      pick(option.dataset.text ?? "");
    });
    this.#filter.oninput = () => this.#render();
  }

  /** @param {Messages | undefined} messages */
  show(messages) {
    byId("messages").hidden = !messages;
    // The list keeps its place and the focus while nothing in it changes.
    if (!messages || JSON.stringify(messages) === JSON.stringify(this.#shown)) return;
    this.#shown = messages;
    this.#render();
  }

  #render() {
    const { messages, checkedOn } = this.#shown;
    const sought = this.#filter.value.toLowerCase();
    const found = messages.filter(({ text, place }) =>
      `${text} ${place}`.toLowerCase().includes(sought),
    );
    const list = byId("message-list");
    list.replaceChildren(...found.slice(0, MOST_LISTED).map(row));
    markChosen(list, undefined);

    const troubled = messages.filter(({ problem }) => problem).length;
    const parts = [counted(messages.length, "text")];
    if (checkedOn)
      parts.push(
        troubled > 0 ? `${troubled} with problems on ${checkedOn}` : `all fit ${checkedOn}`,
      );
    if (found.length > MOST_LISTED) parts.push(`the first ${MOST_LISTED} are listed`);
    setText(byId("messages-count"), parts.join(", "));
  }
}
