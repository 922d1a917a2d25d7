/** The part of the page's script that draws the access matrix, and says what is under the pointer. */
export const matrixScript: string = `
const MARGIN = 20;
/** How near the pointer must be to a mark, in pixels. */
const REACH = 12;
const canvas = byId("matrix");
const pen = canvas.getContext("2d", { willReadFrequently: true });
const colour = (name) => getComputedStyle(canvas).getPropertyValue("--" + name);
/** Shapes differ too, for readers who cannot go by colour. */
const SHAPES = {
  excess: (x, y, r) => pen.fillRect(x - r, y - r, 2 * r, 2 * r),
  lacking: (x, y, r) => { pen.beginPath(); pen.arc(x, y, r, 0, 7); pen.lineWidth = Math.max(1, r / 1.8); pen.stroke(); },
  undecided: (x, y, r) => { pen.beginPath(); pen.moveTo(x, y - 1.4 * r); pen.lineTo(x + 1.4 * r, y + r); pen.lineTo(x - 1.4 * r, y + r); pen.fill(); },
};
let view;

/** The rules' grants of the chosen action, or of all, by cell. */
function grantedCells() {
  const { layers, columns } = data.matrix;
  const cells = new Map();
  for (const { steps, counts } of byId("layer").value ? [layers[byId("layer").value]] : layers) {
    let cell = -1;
    steps.forEach((step, i) => { cell += step; cells.set(cell, Math.max(cells.get(cell) ?? 0, counts[i])); });
  }
  return [...cells].map(([cell, count]) => ({ row: Math.floor(cell / columns.length), column: cell % columns.length, count }));
}

/** Spreads over a length the bins that are in use, so that one action's blocks fill the picture. */
function layOut(bins, used, length) {
  const shown = [...new Set(used)].sort((a, b) => a - b);
  const step = (length - MARGIN - 4) / Math.max(1, shown.length);
  const start = [];
  const bands = [];
  shown.forEach((bin, i) => {
    start[bin] = MARGIN + i * step;
    if (bands.at(-1)?.name !== bins[bin].className) bands.push({ name: bins[bin].className, from: start[bin] });
    bands.at(-1).to = start[bin] + step;
  });
  return { step, start, bands, middle: (bin) => start[bin] + step / 2, binAt: (at) => shown[Math.floor((at - MARGIN) / step)] };
}

function drawMatrix(marks) {
  const { rows, columns, actions } = data.matrix;
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  pen.scale(devicePixelRatio, devicePixelRatio);
  const cells = grantedCells();
  const action = actions[byId("layer").value];
  const used = cells.concat(findings.filter((each) => action === undefined || each.action === action));
  const across = layOut(columns, used.map(({ column }) => column), width);
  const down = layOut(rows, used.map(({ row }) => row), height);
  view = { marks, across, down, width, height };
  drawGrants(cells);
  drawBands();
  drawMarks();
  view.image = pen.getImageData(0, 0, canvas.width, canvas.height);
  const [tall, wide] = [rows, columns].map((bins) => Math.max(1, ...bins.map(({ size }) => size)));
  byId("scale").textContent = "Subjects run down and resources across." + (tall * wide > 1 ? " A cell holds up to " + counted(tall, "subject") + " by " + counted(wide, "resource") + ", and is marked if it has any finding." : "");
  point();
}

function drawGrants(cells) {
  const { across, down } = view;
  // Whole pixels leave no seams inside a block.
  const snap = (at) => Math.round(at * devicePixelRatio) / devicePixelRatio;
  const span = ({ start, step }, bin) => [snap(start[bin]), Math.max(snap(start[bin] + step) - snap(start[bin]), 1 / devicePixelRatio)];
  pen.fillStyle = colour("granted");
  for (const { row, column, count } of cells) {
    const [[x, width], [y, height]] = [span(across, column), span(down, row)];
    pen.globalAlpha = 0.4 + (0.6 * count) / (data.matrix.rows[row].size * data.matrix.columns[column].size);
    pen.fillRect(x, y, width, height);
  }
  pen.globalAlpha = 1;
}

function drawBands() {
  const { across, down } = view;
  Object.assign(pen, { font: "12px system-ui, sans-serif", textAlign: "center", fillStyle: colour("soft"), strokeStyle: colour("line") });
  for (const x of across.bands) for (const y of down.bands) pen.strokeRect(x.from, y.from, x.to - x.from, y.to - y.from);
  const label = ({ name, from, to }, direction) => {
    let text = name;
    while (text.length > 2 && pen.measureText(text).width > to - from - 4) text = text.slice(0, -2) + "…";
    if (text === name || text.length > 2) pen.fillText(text, (direction * (from + to)) / 2, MARGIN - 7);
  };
  for (const band of across.bands) label(band, 1);
  pen.save();
  pen.rotate(-Math.PI / 2);
  for (const band of down.bands) label(band, -1);
  pen.restore();
}

function drawMarks() {
  const { marks, across, down, width, height } = view;
  // Marks shrink and pale as they multiply, to leave the blocks in sight, and the rarest kind goes on top.
  const radius = Math.max(0.75, Math.min(4, Math.sqrt((width * height) / marks.length) / 14));
  pen.globalAlpha = Math.min(1, radius / 1.6);
  const byKind = Object.keys(SHAPES).map((kind) => [kind, marks.filter((each) => each.kind === kind)]);
  for (const [kind, some] of byKind.sort((a, b) => b[1].length - a[1].length)) {
    pen.fillStyle = pen.strokeStyle = colour(kind);
    for (const { row, column } of some) SHAPES[kind](across.middle(column), down.middle(row), radius);
  }
  pen.globalAlpha = 1;
}

/** Puts cross hairs on a finding and describes it. With none, it clears them. */
function point(finding) {
  const { marks, across, down, width, height, image } = view;
  pen.putImageData(image, 0, 0);
  if (!finding) return byId("pointed").replaceChildren(marks.length > 0 ? "Point at a mark to read it, or click it to list it." : "");
  pen.fillStyle = colour("ink");
  pen.fillRect(MARGIN, down.middle(finding.row) - 0.25, width, 0.5);
  pen.fillRect(across.middle(finding.column) - 0.25, MARGIN, 0.5, height);
  const others = marks.filter(({ row, column }) => row === finding.row && column === finding.column).length - 1;
  byId("pointed").replaceChildren(...wordsOf(finding), others > 0 ? " and " + figure(others) + " more here" : "", element("br", {}), finding.reason);
}

function markNear({ offsetX, offsetY }) {
  let nearest;
  let least = REACH;
  for (const mark of view.marks) {
    const distance = Math.hypot(view.across.middle(mark.column) - offsetX, view.down.middle(mark.row) - offsetY);
    if (distance < least) [nearest, least] = [mark, distance];
  }
  return nearest;
}

canvas.addEventListener("pointermove", (event) => {
  const mark = markNear(event);
  canvas.style.cursor = mark ? "pointer" : "";
  point(mark);
  const [row, column] = [data.matrix.rows[view.down.binAt(event.offsetY)], data.matrix.columns[view.across.binAt(event.offsetX)]];
  const name = ({ className, first, size }) => className + " " + first + (size > 1 ? " and " + figure(size - 1) + " more" : "");
  if (!mark && row && column) byId("pointed").textContent = name(row) + " × " + name(column);
});
canvas.addEventListener("click", (event) => {
  const mark = markNear(event);
  applyFilters(mark);
  if (mark) (byId("causes").querySelector(".finding") ?? byId("causes").querySelector(".cause")).scrollIntoView({ block: "nearest" });
  point(mark);
});
const redraw = () => drawMatrix(view.marks);
addEventListener("resize", redraw);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
`;
