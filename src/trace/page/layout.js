// Places cells on a grid, and routes arrows through the gaps between them.
//
// "Stable layout": a cell keeps its spot for as long as it is in view. The whole run is known, so a cell that arrives
// is put near all that it will ever point to, or be pointed to by. A step looks the same however it was reached.

/**
 * @typedef {{column: number, row: number}} Spot
 * @typedef {{other: string, isSource: boolean, isLast: boolean}} Link `isLast` is for the last of several fields.
 * @typedef {[number, number]} Point
 */

const CELL = { width: 140, height: 60 };
const GAP = { x: 28, y: 36 };
const MARGIN = { x: 20, y: 22 };
const MIN_ROWS = 4;
const LANES = [0, 5, -5, 9, -9];

/** A cell that very many point to is placed by only the first of them. */
const MAX_LINKS = 24;

/** @returns {Map<string, Link[]>} */
function findLinks() {
  const links = new Map([...lives.keys()].map((name) => [name, []]));
  const add = (name, link) => links.get(name).length < MAX_LINKS && links.get(name).push(link);
  for (const [name, life] of lives) {
    for (const { cell } of life) {
      cell.fields.forEach(({ value }, position) => {
        if (value === name || !links.has(value)) return;
        const isLast = position > 0 && position === cell.fields.length - 1;
        add(name, { other: value, isSource: true, isLast });
        add(value, { other: name, isSource: false, isLast });
      });
    }
  }
  return links;
}

/** Lists read best with their tails to the right, and all else below. @param {Spot} from @param {Spot} to @param {boolean} isLast */
function strain(from, to, isLast) {
  const right = to.column - from.column, down = to.row - from.row;
  return Math.abs(right - (isLast ? 1 : 0)) + 1.2 * Math.abs(down - (isLast ? 0 : 1));
}

/** @param {Link[]} links @param {Map<string, Spot>} view @param {number} columns @param {Spot=} former @returns {Spot} */
function chooseSpot(links, view, columns, former) {
  const taken = new Set([...view.values()].map(({ column, row }) => row * columns + column));
  if (former && !taken.has(former.row * columns + former.column)) return former;
  const placed = links.filter(({ other }) => view.has(other));
  // Filling the gaps first keeps the drawing on the screen.
  const rows = Math.max(MIN_ROWS, Math.ceil((view.size + 1) / columns));
  let best, least = Infinity;
  for (let number = 0; number < rows * columns; number++) {
    if (taken.has(number)) continue;
    const spot = { column: number % columns, row: Math.floor(number / columns) };
    let cost = 0.1 * spot.column + 0.3 * spot.row;
    for (const { other, isSource, isLast } of placed) {
      cost += isSource ? strain(spot, view.get(other), isLast) : strain(view.get(other), spot, isLast);
    }
    if (cost < least) [best, least] = [spot, cost];
  }
  return best;
}

/** The cells in view at each step, with their spots. @param {number} columns @returns {Map<string, Spot>[]} */
function layOut(columns) {
  const links = findLinks(), former = new Map();
  let view = new Map();
  return steps.map(({ arrive, leave }) => {
    if (arrive.length + leave.length > 0) view = new Map(view);
    leave.forEach((name) => view.delete(name));
    for (const name of arrive) {
      view.set(name, chooseSpot(links.get(name) ?? [], view, columns, former.get(name)));
      former.set(name, view.get(name));
    }
    return view;
  });
}

/** @param {number} width */
const columnsIn = (width) => Math.max(1, Math.floor((width - 2 * MARGIN.x + GAP.x) / (CELL.width + GAP.x)));

/** The top left corner. @param {Spot} spot @returns {Point} */
const cornerOf = ({ column, row }) => [MARGIN.x + column * (CELL.width + GAP.x), MARGIN.y + row * (CELL.height + GAP.y)];

/** Keeps apart the arrows that run through one gap, unless they lead to the same cell. */
class Lanes {
  /** @type {{gap: string, offset: number, low: number, high: number, target: Spot}[]} */
  used = [];

  /** @param {string} gap @param {number} from @param {number} to @param {Spot} target @returns {number} An offset. */
  take(gap, from, to, target) {
    const low = Math.min(from, to) - 12, high = Math.max(from, to) + 12;
    const rivals = this.used.filter((run) => run.gap === gap && run.low < high && low < run.high);
    const isFree = (offset) => rivals.every((run) => run.offset !== offset || run.target === target);
    const offset = [rivals.find((run) => run.target === target)?.offset ?? 0, ...LANES].find(isFree) ?? 0;
    this.used.push({ gap, offset, low, high, target });
    return offset;
  }
}

/**
 * The corners of an arrow from a field to a cell. It crosses no cell.
 * @param {Spot} from @param {{x: number, right: number, isLast: boolean}} port @param {Spot} to @param {Lanes} lanes
 * @returns {Point[]}
 */
function route(from, port, to, lanes) {
  const [left, top] = cornerOf(from), [toLeft, toTop] = cornerOf(to);
  if (port.isLast && to.row === from.row && to.column === from.column + 1) {
    return [[left + port.right, top + CELL.height - 14], [toLeft, top + CELL.height - 14]];
  }
  const x = left + port.x, start = [x, top + CELL.height - 5];
  const below = (toX) => top + CELL.height + GAP.y / 2 - 5 + lanes.take(`row ${from.row}`, x, toX, to);
  if (to.row === from.row + 1) {
    const toX = toLeft + CELL.width / 2, y = below(toX);
    return [start, [x, y], [toX, y], [toX, toTop]];
  }
  const isFromLeft = to.column > from.column || (to.column === from.column && port.x < CELL.width / 2);
  const side = isFromLeft ? toLeft : toLeft + CELL.width, toY = toTop + CELL.height / 2 - 6;
  const middle = side + (isFromLeft ? -1 : 1) * (GAP.x / 2), y = below(middle);
  const toX = middle + lanes.take(`column ${to.column + (isFromLeft ? 0 : 1)}`, y, toY, to) * 0.7;
  return [start, [x, y], [toX, y], [toX, toY], [side, toY]];
}

/** A path through the points, with round corners. @param {Point[]} points */
function rounded(points) {
  const toward = ([x, y], [toX, toY]) => {
    const share = Math.min(0.5, 7 / (Math.hypot(toX - x, toY - y) || 1));
    return [x + (toX - x) * share, y + (toY - y) * share];
  };
  const turns = points.slice(1, -1).map((point, at) => `L${toward(point, points[at])}Q${point} ${toward(point, points[at + 2])}`);
  return `M${points[0]}${turns.join("")}L${points.at(-1)}`;
}

