// Photographs chosen for a form. They stay out of its fields, which the preview sends at each keystroke.

const LONGEST_SIDE = 2000;
const root = document.querySelector(".album");
const images = new Map();

// The camera's own date. A file's date may be that of a copy, so it counts only for a shot just taken.
async function dayTaken(file) {
  const head = new TextDecoder("latin1").decode(await file.slice(0, 65536).arrayBuffer());
  const days = [...head.matchAll(/((?:19|20)\d\d):(\d\d):(\d\d) \d\d:/g)].map((found) => found.slice(1).join("-"));
  return days.sort()[0] ?? (Date.now() - file.lastModified < 120_000 ? today() : "");
}

const today = () => new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

// Upright and light enough for a poor network; an unreadable one is refused while another can be taken.
async function reduced(file) {
  const bitmap = await createImageBitmap(file);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [bitmap.width, bitmap.height].map((side) => Math.ceil(side * scale));
  const pen = canvas.getContext("2d");
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  bitmap.close();
  const image = await new Promise((done) => canvas.toBlob(done, "image/jpeg", 0.9));
  if (!image) throw new Error("no image");
  return new File([image], file.name, { type: image.type });
}

const changed = () => root.dispatchEvent(new Event("input", { bubbles: true }));

export const chosen = () => [...images];

export function addPrint(name, file) {
  const row = root.querySelector("template").content.firstElementChild.cloneNode(true);
  for (const input of row.querySelectorAll("input")) input.name = input.name.replace("photo.@", name.replace(/\.image$/, ""));
  row.querySelector("img").src = URL.createObjectURL(file);
  row.querySelector("button").addEventListener("click", () => {
    images.delete(name);
    row.remove();
    changed();
  });
  images.set(name, file);
  root.querySelector(".prints").append(row);
  return row;
}

const picker = root?.querySelector(".picker input");
if (picker) {
  const { form } = picker;
  let reading = 0, leaving = false;
  picker.parentElement.hidden = false;
  picker.addEventListener("change", async () => {
    const files = [...picker.files], refused = [];
    picker.value = "";
    reading++;
    for (const file of files) {
      try {
        const [image, day] = [await reduced(file), await dayTaken(file)];
        addPrint(`photo.${crypto.getRandomValues(new Uint32Array(1))}.image`, image).querySelector("[type=date]").value = day;
        changed();
      } catch {
        refused.push(`« ${file.name} » n'est pas une image lisible ; prenez-la en JPEG ou en PNG.`);
      }
    }
    reading--;
    root.querySelector(".fault").textContent = refused.join(" ");
  });
  form.addEventListener("submit", (event) => {
    if (reading) {
      event.preventDefault();
      root.querySelector(".fault").textContent = "Des photographies sont en cours de lecture ; patientez un instant.";
    }
    leaving = true;
    setTimeout(() => { leaving = false; });
  });
  form.addEventListener("formdata", ({ formData }) => {
    if (leaving) for (const [name, file] of images) formData.set(name, file);
  });
}
