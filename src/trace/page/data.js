// Reads the trace from its table (see "Shared data" in page.rs), and answers questions about its history.

/**
 * @typedef {{name?: string, value: string}} Slot
 * @typedef {{name: string, kind: string, text: string, fields: Slot[], was?: string}} Cell
 * @typedef {{kind: string, text: string, saved: Slot[], pending: string[], count: number}} Frame
 * @typedef {{file: string, line: number, column: number, end_line: number, end_column: number}} Place
 * @typedef {{step: number, rule?: string, folded?: number, why: string, place?: Place, library?: string,
 *   control: string, environment: Slot[], accumulator: string[], stack: Frame[], depth: number, heap: Cell[],
 *   arrive: string[], leave: string[], stdin?: string, stdout?: string, stderr?: string,
 *   end?: {reason: string, message: string}}} Step `arrive` and `leave` name the cells that come into and out of view.
 * @typedef {{index: number, cell: Cell}} Version What a cell is, from the step at this index on.
 */

/** @param {string} id @returns {HTMLElement} */
const byId = (id) => document.getElementById(id);

/** @param {any[]} table @returns {[string, {name: string, text: string}[], Step[]]} */
function expand(table) {
  const LIST = -1, SENTENCE = -2;
  const values = [];
  for (const entry of table) {
    if (!Array.isArray(entry)) {
      values.push(entry);
      continue;
    }
    const tag = entry[0], parts = entry.slice(1).map((position) => values[position]);
    if (tag === LIST) values.push(parts);
    else if (tag === SENTENCE) values.push(parts.join("`"));
    else values.push(Object.fromEntries(values[tag].map((key, index) => [key, parts[index]])));
  }
  return values.at(-1);
}

const [title, files, steps] = expand(JSON.parse(byId("data").textContent));

/** @type {Map<string, string[]>} */
const linesOf = new Map(files.map(({ name, text }) => [name, text.replace(/\n$/, "").split("\n")]));

/** @type {Map<string, Version[]>} */
const lives = new Map();

/** @type {{index: number, stream: string, text: string}[]} */
const traffic = [];

steps.forEach((step, index) => {
  for (const cell of step.heap) {
    if (!lives.has(cell.name)) lives.set(cell.name, []);
    lives.get(cell.name).push({ index, cell });
  }
  for (const stream of ["stdin", "stdout", "stderr"]) {
    if (step[stream]) traffic.push({ index, stream, text: step[stream] });
  }
});

/** How many of the events have happened by this step. @param {{index: number}[]} events @param {number} index */
function countUpTo(events, index) {
  let low = 0, high = events.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (events[middle].index <= index) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** @param {string} name @param {number} index @returns {Version | undefined} */
function versionAt(name, index) {
  const life = lives.get(name) ?? [];
  return life[countUpTo(life, index) - 1];
}

/** Whether the step gives a thunk its value, maybe among folded steps. @param {Step} step */
const isUpdate = (step) => step.heap.some((cell) => ["thunk", "black hole"].includes(cell.was) && cell.kind !== "black hole");

/** @param {Step} step */
const entersThunk = (step) => step.rule === "enter-thunk" && !step.folded;

