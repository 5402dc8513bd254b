// The choice of parcels. The list of checkboxes is the form, and works alone; the plan mirrors it.
(() => {
  const plan = document.querySelector(".picker");
  if (!plan) return;
  const form = document.querySelector("[data-parcels]");
  const svg = plan.querySelector("svg"), ground = svg.querySelector("[data-ground]");
  const { width, height } = svg.viewBox.baseVal;
  const paths = new Map([...ground.querySelectorAll("[data-parcel]")].map((path) => [path.dataset.parcel, path]));
  const boxes = new Map([...form.querySelectorAll("[name=parcelle]")].map((box) => [box.value, box]));
  const french = (value, digits) => value.toLocaleString("fr", { maximumFractionDigits: digits });
  const view = { zoom: 1, x: width / 2, y: height / 2 };
  let unsaved = false, drag = null;

  function mirror() {
    const ticked = [...boxes.values()].filter((box) => box.checked);
    boxes.forEach((box, key) => {
      paths.get(key).classList.toggle("chosen", box.checked);
      paths.get(key).classList.toggle("taken", "taken" in box.dataset);
    });
    const area = ticked.reduce((sum, box) => sum + Number(box.dataset.ha), 0), s = ticked.length > 1 ? "s" : "";
    form.querySelector("[data-total]").textContent = ticked.length
      ? `${ticked.length} parcelle${s} cochée${s} : ${french(area, 2)}\u00a0ha` : "Aucune parcelle cochée";
  }

  function rescale() {
    const scale = svg.querySelector("[data-scale]"), [plate, words, bar] = scale.children;
    const metresAPixel = scale.dataset.scale / view.zoom, most = 130 * metresAPixel;
    const power = 10 ** Math.floor(Math.log10(most));
    const metres = [5, 2, 1].map((step) => step * power).find((length) => length <= most);
    const end = 62 + metres / metresAPixel;
    words.textContent = metres >= 1000 ? `${french(metres / 1000, 1)}\u00a0km` : `${french(metres, 1)}\u00a0m`;
    bar.setAttribute("d", bar.getAttribute("d").replace(/H[\d.]+/, `H${end.toFixed(1)}`));
    plate.setAttribute("width", end);
    const pixels = view.zoom * svg.clientWidth / width;
    ground.setAttribute("font-size", 12 / pixels);
    for (const label of ground.querySelectorAll("[data-room]")) {
      label.setAttribute("visibility", label.dataset.room * pixels > 32 ? "visible" : "hidden");
    }
    plan.classList.toggle("zoomed", view.zoom > 1);
  }

  function move(x, y, zoom = view.zoom) {
    const within = (value, low, high) => Math.min(Math.max(value, low), high);
    view.zoom = within(zoom, 1, 32);
    view.x = within(x, width / 2 / view.zoom, width - width / 2 / view.zoom);
    view.y = within(y, height / 2 / view.zoom, height - height / 2 / view.zoom);
    ground.setAttribute("transform", `translate(${width / 2} ${height / 2}) scale(${view.zoom}) translate(${-view.x} ${-view.y})`);
  }

  function zoomBy(factor) { move(view.x, view.y, view.zoom * factor); rescale(); }

  function show(shapes, zoom) {
    const bounds = shapes.map((path) => path.getBBox());
    const left = Math.min(...bounds.map((b) => b.x)), right = Math.max(...bounds.map((b) => b.x + b.width));
    const top = Math.min(...bounds.map((b) => b.y)), bottom = Math.max(...bounds.map((b) => b.y + b.height));
    move((left + right) / 2, (top + bottom) / 2, zoom ?? Math.min(width / (right - left), height / (bottom - top)) / 4);
  }

  plan.addEventListener("pointerdown", (event) => { drag = { from: event, x: view.x, y: view.y, moved: false }; });
  plan.addEventListener("pointermove", (event) => {
    if (!drag || !event.buttons) return;
    const dx = event.clientX - drag.from.clientX, dy = event.clientY - drag.from.clientY;
    const ratio = width / svg.clientWidth / view.zoom;
    drag.moved ||= Math.hypot(dx, dy) > 5;
    if (drag.moved) move(drag.x - dx * ratio, drag.y - dy * ratio);
  });
  plan.addEventListener("click", (event) => {
    const box = boxes.get(event.target.dataset.parcel);
    if (box && !drag?.moved) box.click();
    drag = null;
  });
  plan.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    const factor = { "+": 2, "-": 0.5 }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || !(step || factor)) return;
    event.preventDefault();
    if (step) move(view.x + step[0] * 80 / view.zoom, view.y + step[1] * 80 / view.zoom); else zoomBy(factor);
  });
  document.querySelectorAll("[data-zoom] button").forEach((button) => button.addEventListener("click", () => zoomBy(button.value)));

  form.addEventListener("change", (event) => { unsaved ||= event.target.name === "parcelle"; mirror(); });
  form.addEventListener("submit", () => { unsaved = false; });
  for (const type of ["focusin", "focusout"]) {
    form.addEventListener(type, (event) => {
      const path = paths.get(event.target.value);
      path?.classList.toggle("pointed", type === "focusin");
      if (path && type === "focusin") show([path], view.zoom);
    });
  }
  const search = form.querySelector("[type=search]");
  search.addEventListener("input", () => {
    const digits = search.value.replace(/\D/g, "").replace(/^0+/, "");
    boxes.forEach((box, key) => { box.parentNode.hidden = !String(Number(key.slice(-4))).startsWith(digits); });
  });
  search.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    form.querySelector("label:not([hidden]) > [name=parcelle]")?.focus();
  });
  window.addEventListener("beforeunload", (event) => { if (unsaved) event.preventDefault(); });

  document.querySelectorAll("[data-zoom], [data-search]").forEach((part) => { part.hidden = false; });
  mirror();
  if (ground.querySelector(".chosen")) show([...ground.querySelectorAll(".chosen")]);
  rescale();
})();
