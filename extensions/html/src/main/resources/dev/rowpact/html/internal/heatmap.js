// A heatmap is one stop for the Tab key. Arrows move within it, and Enter or a click on a name filters by the column.
for (const map of document.querySelectorAll(".heatmap")) {
  const report = map.closest(".report");
  const readout = map.parentElement.querySelector(".readout");
  const strips = () => [...map.querySelectorAll(".strip:not([hidden])")];
  const cellsOf = (strip) => [...strip.querySelectorAll("i")];

  const makeStop = (cell) => {
    map.querySelector("[tabindex]")?.removeAttribute("tabindex");
    cell?.setAttribute("tabindex", "0");
  };

  const read = ({ target }) => {
    if (target.matches("i")) readout.textContent = target.closest(".strip").firstElementChild.textContent + ", " + target.title;
  };

  const pick = (strip) => {
    report.dispatchEvent(new CustomEvent("pickcolumn", { detail: strip.dataset.column }));
    // Filtering shortens the page above the map.
    map.closest("section").scrollIntoView({ block: "nearest" });
  };

  const moveTo = (cell) => {
    makeStop(cell);
    cell.focus();
  };

  map.addEventListener("mouseover", read);
  map.addEventListener("focusin", read);
  map.addEventListener("click", ({ target }) => {
    if (target.matches("i")) moveTo(target);
    if (target.matches("[role=rowheader]")) pick(target.parentElement);
  });
  map.addEventListener("keydown", (event) => {
    const strip = event.target.closest(".strip");
    const cells = cellsOf(strip);
    const x = cells.indexOf(event.target);
    const y = strips().indexOf(strip);
    const moves = {
      ArrowLeft: [x - 1, y], ArrowRight: [x + 1, y], ArrowUp: [x, y - 1], ArrowDown: [x, y + 1],
      Home: [0, y], End: [cells.length - 1, y], Enter: [x, y],
    };
    if (!(event.key in moves) || event.altKey || event.metaKey) return;
    event.preventDefault();
    const [toX, toY] = moves[event.key];
    const next = strips()[toY] && cellsOf(strips()[toY])[toX];
    if (event.key === "Enter") pick(strip);
    if (next) moveTo(next.closest("[hidden]") ? cellsOf(strips()[0])[toX] : next);
  });

  const reset = () => {
    makeStop(strips()[0]?.querySelector("i"));
    readout.textContent = "Point at a cell, or use the arrow keys, for its count.";
  };
  report.addEventListener("filtered", reset);
  reset();
}
