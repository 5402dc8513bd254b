// The rows in which an auditor counts plots.

const root = document.getElementById("placettes");
const cells = (row) => [...row.querySelectorAll("select, input")];
const rows = () => [...root?.querySelectorAll(".plot") ?? []];
const changed = () => root.dispatchEvent(new Event("input", { bubbles: true }));

export function addPlot(id) {
  const row = root?.querySelector("template").content.firstElementChild.cloneNode(true);
  if (!row) return null;
  for (const cell of cells(row)) cell.name = cell.name.replace("@", id);
  row.querySelector("button").addEventListener("click", () => {
    row.remove();
    changed();
  });
  root.querySelector("ol").append(row);
  return row;
}

export const hasPlots = () => rows().length > 0;

export function plotFaults() {
  const seen = new Set();
  return rows().flatMap((row) => {
    const [stand, plot, area, living] = cells(row).map((cell) => cell.value.trim());
    const name = `Placette ${plot} (${stand})`, twice = seen.has(name);
    seen.add(name);
    if (!(plot && area && living)) return [`${name} : il manque son nom, sa surface ou son comptage.`];
    return twice ? [`${name} : elle est saisie deux fois.`] : [];
  });
}

export function offerPlots() {
  if (!root) return;
  document.getElementById(root.dataset.before).before(root);
  root.hidden = false;
  root.querySelector(".add").addEventListener("click", () => {
    const last = rows().at(-1), [stand, plot, area, living] = cells(addPlot(crypto.getRandomValues(new Uint32Array(1))));
    const [lastStand, lastPlot, lastArea] = last ? cells(last).map((cell) => cell.value) : [stand.value, "0", ""];
    [stand.value, plot.value, area.value] = [lastStand, /^\d+$/.test(lastPlot) ? Number(lastPlot) + 1 : "", lastArea];
    (area.value ? living : area).focus();
    changed();
  });
}
