// Fills the panels of text: the rule, the source, the output, the control and the stack.
// The program's text only ever becomes text nodes and attribute values.

/** So much of the source is in the document round the mark, and so much of the output. */
const SHOWN = { lines: 150, columns: 600, pieces: 300, characters: 20000 };

/** @param {string} tag @param {string} className @param {...(Node | string)} children @returns {HTMLElement} */
function html(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/** A value. The name of a cell has the colours of its kind. @param {string} value @param {number} index */
function valueOf(value, index) {
  const version = versionAt(value, index);
  if (!version) return value;
  const name = html("span", "cell-name", value);
  Object.assign(name.dataset, { cell: value, kind: version.cell.kind });
  return name;
}

/** @param {string} text @param {number} index */
const valuesIn = (text, index) => text.split(/([ ,])/).filter(Boolean).map((word) => valueOf(word, index));

/** @param {Slot[]} slots @param {number} index */
const bindings = (slots, index) =>
  slots.map(({ name, value }) => html("span", "binding", name ? `${name} = ` : "", valueOf(value, index)));

/** @param {(Node | string)[]} items */
const orEmpty = (items) => (items.length > 0 ? items : [html("span", "empty", "empty")]);

/** @param {number} index */
function showStory(index) {
  const { rule, folded, why, end } = steps[index];
  byId("rule").textContent = byId("rule").dataset.rule = folded ? "library" : (rule ?? "start");
  const pieces = why.split("`").map((piece, at) => (at % 2 ? html("code", "", ...valuesIn(piece, index)) : piece));
  byId("why").replaceChildren(...pieces);
  byId("end").textContent = end?.message ?? "";
  byId("end").className = end?.reason ?? "";
}

/** @param {number} index */
function showState(index) {
  const { control, environment, accumulator, stack, depth } = steps[index];
  const [verb] = control.split(" ", 1), rest = control.slice(verb.length);
  byId("control").replaceChildren(html("b", "", verb), ...(verb === "eval" ? [rest] : valuesIn(rest, index)));
  byId("environment").replaceChildren(...bindings(environment, index));
  byId("accumulator").replaceChildren(...orEmpty(bindings(accumulator.map((value) => ({ value })), index)));

  const frames = stack.map((frame) => frameOf(frame, index));
  if (index > 0 && depth > steps[index - 1].depth) frames[0].classList.add("pushed");
  frames.find((frame) => frame.classList.contains("UPD"))?.append(html("div", "", "will store the result there"));
  const deeper = depth - stack.reduce((sum, frame) => sum + frame.count, 0);
  if (deeper > 0) frames.push(html("div", "empty", `… and ${deeper} more`));
  byId("stack").replaceChildren(...orEmpty(frames));
  byId("depth").textContent = depth > 0 ? `top first, ${depth} deep` : "";
}

/** @param {Frame} frame @param {number} index */
function frameOf({ kind, text, saved, pending }, index) {
  if (kind === "library") return html("div", "frame library", `${text} of the library`);
  const frame = html("div", `frame ${kind}`, html("b", "", kind), " ", kind === "ALT" ? text : valueOf(text, index));
  if (saved.length > 0) frame.append(html("div", "", ...bindings(saved, index)));
  if (pending.length > 0) frame.append(html("div", "", "then apply to ", ...valuesIn(pending.join(" "), index)));
  return frame;
}

/** The characters of a line that the place covers. @param {Place | undefined} place @param {number} number @param {string} text */
function rangeIn(place, number, text) {
  if (!place || number < place.line || number > place.end_line) return [0, 0];
  const start = number === place.line ? place.column - 1 : Math.max(0, text.search(/\S/));
  return [start, number === place.end_line ? place.end_column - 1 : Infinity];
}

/** @param {string} text @param {number} number @param {Place=} place @param {Place=} previous */
function lineOf(text, number, place, previous) {
  // Columns count code points, and a string is indexed by halves of some of them.
  const characters = /[\ud800-\udfff]/.test(text) ? [...text] : text;
  const [marked, underlined] = [rangeIn(place, number, text), rangeIn(previous, number, text)];
  const first = Math.max(0, marked[0] - SHOWN.columns), last = Math.min(characters.length, marked[0] + SHOWN.columns);
  const cuts = [...new Set([first, last, ...marked, ...underlined])].filter((cut) => first <= cut && cut <= last);
  const pieces = cuts.sort((a, b) => a - b).slice(1).map((end, at) => {
    const piece = [...characters.slice(cuts[at], end)].join("");
    const isIn = ([from, to]) => from <= cuts[at] && end <= to;
    return isIn(marked) ? html("mark", "", piece) : isIn(underlined) ? html("span", "previous", piece) : piece;
  });
  const line = html("div", "line", html("span", "", first > 0 ? "…" : "", ...pieces, last < characters.length ? "…" : ""));
  line.dataset.number = number;
  return line;
}

/** Marks what comes next, and underlines what the step has just dealt with. @param {number} index */
function showSource(index) {
  const { place, library } = steps[index], pane = byId("source");
  const anchor = place ?? steps.find((step) => step.place)?.place;
  const before = steps[index - 1]?.place, previous = before?.file === anchor?.file ? before : undefined;
  const where = place ? `${place.file}:${place.line}:${place.column}` : "";
  byId("place").textContent = library ? `in the library's ${library}` : where;
  pane.classList.toggle("elsewhere", Boolean(library));
  if (!anchor) return;

  const first = Math.max(0, anchor.line - SHOWN.lines), scroll = pane.scrollTop;
  const lines = linesOf.get(anchor.file).slice(first, anchor.line + SHOWN.lines);
  pane.replaceChildren(...lines.map((text, at) => lineOf(text, first + at + 1, place, previous)));
  pane.scrollTop = scroll;
  reveal(pane, pane.querySelector("mark"));
}

/** Scrolls the pane only if the element is out of sight. @param {HTMLElement} pane @param {Element | null} element */
function reveal(pane, element) {
  if (!element) return;
  const outer = pane.getBoundingClientRect(), inner = element.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom) pane.scrollTop += inner.top - outer.top - outer.height / 3;
}

/** @param {number} index */
function showOutput(index) {
  const end = countUpTo(traffic, index), pane = byId("output"), pieces = [];
  let room = SHOWN.characters;
  for (let at = end - 1; at >= Math.max(0, end - SHOWN.pieces) && room > 0; at--) {
    const { stream, text, index: when } = traffic[at];
    pieces.unshift(html("span", when === index ? `${stream} fresh` : stream, text.slice(-room)));
    room -= text.length;
  }
  pane.replaceChildren(pieces.length < end || room < 0 ? "…" : "", ...pieces);
  pane.scrollTop = pane.scrollHeight;
}

