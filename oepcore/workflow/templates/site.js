// Filters start from the address, so that a link can point at a selection.
const form = document.querySelector(".filters");
if (form) {
  const rows = [...document.querySelectorAll(".row")];
  const selects = [...form.querySelectorAll("select")];
  const apply = () => {
    const words = form.q.value.toLowerCase().split(/\s+/);
    for (const row of rows) {
      const text = row.textContent.toLowerCase();
      row.hidden = !words.every((word) => text.includes(word)) ||
        selects.some((select) => select.value && row.dataset[select.name] !== select.value);
    }
    form.querySelector("output").value = `${rows.filter((row) => !row.hidden).length} of ${rows.length}`;
  };
  for (const [name, value] of new URLSearchParams(location.search)) {
    if (form.elements[name]) form.elements[name].value = value;
  }
  form.addEventListener("input", apply);
  form.addEventListener("submit", (event) => event.preventDefault());
  apply();
}

// A link to a cell unfolds its code, and one to an input what rests on it.
const unfold = () => {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  if (target?.tagName === "DETAILS") target.open = true;
  target?.querySelector(".resting")?.setAttribute("open", "");
};
addEventListener("hashchange", unfold);
unfold();
