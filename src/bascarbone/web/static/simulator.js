// Fills an input's list of suggestions as one types. The server reads the text without it too.

let asking;

document.addEventListener("input", async ({ target: input }) => {
  if (!input.dataset?.suggest || [...input.list.options].some((option) => option.value === input.value)) return;
  asking?.abort();
  asking = new AbortController();
  const typed = input.value;
  try {
    const response = await fetch(`${input.dataset.suggest}?q=${encodeURIComponent(typed)}`, { signal: asking.signal });
    // A browser hides an option that does not hold the typed text, as a name does not hold its postal code.
    const options = (await response.json()).map((label) => new Option(label.toLowerCase().includes(typed.toLowerCase()) ? "" : typed, label));
    input.list.replaceChildren(...options);
  } catch {
    // No suggestion, then.
  }
});

// Answers typed since the page was last recomputed go into the draft too.
for (const form of document.querySelectorAll("form[data-carries]")) {
  form.addEventListener("submit", () => {
    form.action = `${form.action.split("?")[0]}?${new URLSearchParams(new FormData(document.getElementById(form.dataset.carries)))}`;
  });
}
