// Moves through the trace by key, button, slider and address. `#12` in the address is the state after step 12.

const PLAY_INTERVAL_MS = 700;

/** Browsers limit how often the address may change, so it waits for a pause. */
const ADDRESS_DELAY_MS = 300;

const last = steps.length - 1;
let current = 0, columns = 0, player, addressTimer;

/** @type {Map<string, Spot>[]} */
let views = [];

/** The cell that the user has clicked. @type {string | undefined} */
let chosen;

/** The cell whose life matters most now: one that has just changed, or the next to. @param {Step} step */
function focusOf({ heap, control, stack }) {
  const entered = control.startsWith("enter ") && versionAt(control.slice("enter ".length), current)?.cell;
  const changed = heap.find((cell) => cell.was) ?? (entered && lives.get(entered.name).length > 1 ? entered : undefined);
  return changed?.name ?? stack.find((frame) => frame.kind === "UPD")?.text;
}

/** @param {number} index */
function show(index) {
  current = Math.max(0, Math.min(last, index));
  const fitting = columnsIn(byId("heap").clientWidth);
  if (fitting !== columns) [columns, views] = [fitting, layOut(fitting)];
  byId("slider").value = current;
  byId("position").textContent = `step ${steps[current].step} of ${steps[last].step}`;
  byId("back").disabled = current === 0;
  byId("forward").disabled = current === last;
  showStory(current);
  showState(current);
  showSource(current);
  showOutput(current);
  showHeap(current, views[current]);
  showLife(chosen ?? focusOf(steps[current]), current);
  showTether();
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", `#${steps[current].step}`), ADDRESS_DELAY_MS);
}

/** @param {(step: Step) => boolean} isWanted @param {1 | -1} direction */
function seek(isWanted, direction) {
  let index = current + direction;
  while (steps[index] && !isWanted(steps[index])) index += direction;
  if (steps[index]) show(index);
}

/** @param {boolean} isOn */
function play(isOn) {
  clearInterval(player);
  player = isOn ? setInterval(() => (current < last ? show(current + 1) : play(false)), PLAY_INTERVAL_MS) : undefined;
  byId("play").textContent = isOn ? "Pause" : "Play";
}

function followAddress() {
  const wanted = Number(location.hash.slice(1)) || 0, index = steps.findIndex(({ step }) => step >= wanted);
  show(index < 0 ? last : index);
}

/** Lights all mentions of a cell, and its arrows. @param {string | undefined} name */
function light(name) {
  for (const element of document.querySelectorAll("[data-cell], .edge")) {
    const { cell, from, to } = element.dataset;
    element.classList.toggle("lit", name !== undefined && [cell, from, to].includes(name));
  }
}

/** @type {Map<string, (event: KeyboardEvent) => void>} */
const KEYS = new Map([
  ["arrowright", () => show(current + 1)],
  ["arrowleft", () => show(current - 1)],
  ["pagedown", () => show(current + 10)],
  ["pageup", () => show(current - 10)],
  ["home", () => show(0)],
  ["end", () => show(last)],
  ["t", (event) => seek(entersThunk, event.shiftKey ? -1 : 1)],
  ["u", (event) => seek(isUpdate, event.shiftKey ? -1 : 1)],
  [" ", () => play(!player)],
]);

document.addEventListener("keydown", (event) => {
  const action = KEYS.get(event.key.toLowerCase());
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  if (event.key !== " ") play(false);
  action(event);
});
document.addEventListener("click", ({ target }) => {
  const stage = target.closest("[data-index]"), cell = target.closest("[data-cell]");
  if (stage) return show(Number(stage.dataset.index));
  if (!cell && !target.closest("#heap")) return;
  chosen = cell?.dataset.cell;
  showLife(chosen ?? focusOf(steps[current]), current);
});
document.addEventListener("mouseover", ({ target }) => light(target.closest("[data-cell]")?.dataset.cell));
document.addEventListener("scroll", showTether, true);
window.addEventListener("resize", () => show(current));
window.addEventListener("hashchange", followAddress);
byId("back").addEventListener("click", () => show(current - 1));
byId("forward").addEventListener("click", () => show(current + 1));
byId("play").addEventListener("click", () => play(!player));
byId("next-thunk").addEventListener("click", (event) => seek(entersThunk, event.shiftKey ? -1 : 1));
byId("next-update").addEventListener("click", (event) => seek(isUpdate, event.shiftKey ? -1 : 1));
byId("slider").addEventListener("input", () => show(Number(byId("slider").value)));

byId("title").textContent = byId("title").title = title;
document.title = `${title} · stgc trace`;
byId("slider").max = last;
showLegend();
followAddress();
