function sortBy(heading) {
  const ascending = heading.getAttribute("aria-sort") !== "ascending";
  for (const other of heading.parentNode.children) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", ascending ? "ascending" : "descending");
  const body = heading.closest("table").tBodies[0];
  const compare = (first, second) => {
    const [a, b] = [first, second].map((row) => row.cells[heading.cellIndex]);
    const sign = ascending ? 1 : -1;
    if (a.dataset.value === undefined) return sign * a.textContent.localeCompare(b.textContent, "en", { numeric: true });
    // Cells without a number go last either way.
    if (a.dataset.value === "" || b.dataset.value === "") return (a.dataset.value === "") - (b.dataset.value === "");
    return sign * (a.dataset.value - b.dataset.value);
  };
  body.append(...[...body.rows].sort(compare));
}

function filter(table, onlyDiffering) {
  const differing = [...table.querySelectorAll("td.better, td.worse, td.failed")];
  const rows = new Set(differing.map((cell) => cell.parentNode));
  const columns = new Set(differing.map((cell) => cell.cellIndex));
  const labels = table.tBodies[0].rows[0].querySelectorAll("th").length;
  for (const row of table.tBodies[0].rows) row.hidden = onlyDiffering && !rows.has(row);
  for (const cell of table.querySelectorAll("th, td")) {
    cell.hidden = onlyDiffering && cell.cellIndex >= labels && !columns.has(cell.cellIndex);
  }
}

// A link may lead into a part that is folded away.
function unfoldTarget() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  for (let part = target; part; part = part.parentElement) if (part.tagName === "DETAILS") part.open = true;
  target?.scrollIntoView();
}

const VIRIDIS = [[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [253, 231, 37]];

function shade(level) {
  const at = (level / 256) * (VIRIDIS.length - 1), low = Math.floor(at);
  return `rgb(${VIRIDIS[low].map((value, k) => Math.round(value + (at - low) * (VIRIDIS[low + 1][k] - value)))})`;
}

function makeRotatable(canvas) {
  const points = JSON.parse(canvas.dataset.points), context = canvas.getContext("2d");
  let turn = 0.4, tilt = 0.3;
  const rotate = (byTurn, byTilt) => {
    turn += byTurn;
    tilt += byTilt;
    const seen = points.map(([x, y, z, level]) => {
      const across = x * Math.cos(turn) - y * Math.sin(turn), away = x * Math.sin(turn) + y * Math.cos(turn);
      return [across, z * Math.cos(tilt) + away * Math.sin(tilt), away * Math.cos(tilt) - z * Math.sin(tilt), level];
    });
    context.clearRect(0, 0, 600, 600);
    for (const [across, up, , level] of seen.sort((a, b) => b[2] - a[2])) {
      context.fillStyle = shade(level);
      context.fillRect(297 + 0.57 * across, 297 - 0.57 * up, 6, 6);
    }
  };
  canvas.addEventListener("pointermove", (event) => event.buttons && rotate(event.movementX / 80, event.movementY / 80));
  canvas.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: [-0.2, 0], ArrowRight: [0.2, 0], ArrowUp: [0, -0.2], ArrowDown: [0, 0.2] }[event.key];
    if (step) {
      event.preventDefault();
      rotate(...step);
    }
  });
  rotate(0, 0);
}

for (const heading of document.querySelectorAll(".sortable thead th")) heading.addEventListener("click", () => sortBy(heading));
for (const box of document.querySelectorAll(".filter")) {
  box.addEventListener("change", () => filter(box.closest("details").querySelector("table"), box.checked));
}
addEventListener("hashchange", unfoldTarget);
unfoldTarget();
document.querySelectorAll("canvas[data-points]").forEach(makeRotatable);
