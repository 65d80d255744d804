const form = document.getElementById("filters");
if (form) {
  const field = (id) => document.getElementById(id);
  const rows = [...document.querySelectorAll("[data-kind]")].map((row) => ({
    row,
    work: row.matches(".finding") ? row.nextElementSibling : null,
    text: [...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase(),
  }));

  const filter = () => {
    const words = field("words").value.toLowerCase().split(/\s+/);
    const kinds = field("kind").value.split(" ");
    let shown = 0;
    for (const { row, work, text } of rows) {
      const fits = kinds.includes(row.dataset.kind) && words.every((word) => text.includes(word));
      row.hidden = !fits;
      if (work) work.hidden = !fits;
      shown += fits;
    }
    for (const part of document.querySelectorAll(".list, .findings > tbody")) {
      part.hidden = !part.querySelector("[data-kind]:not([hidden])");
    }
    // This line is printed too, so that a filtered page cannot pass for the whole.
    field("showing").textContent =
      shown < rows.length ? `Filtered: ${shown} of ${rows.length} rows are shown.` : "";
  };

  field("words").addEventListener("input", filter);
  field("kind").addEventListener("change", filter);
  field("open").addEventListener("change", (event) => {
    for (const work of document.querySelectorAll("details")) work.open = event.target.checked;
  });
  field("print").addEventListener("click", () => window.print());
  form.addEventListener("submit", (event) => event.preventDefault());
  form.hidden = false;
}
