"use strict";
const collator = new Intl.Collator();
const fold = (text) => text.normalize("NFC").toLowerCase().replaceAll("...", "…");

for (const tools of document.querySelectorAll(".tools")) {
  const body = tools.parentElement.querySelector(".rows");
  const [search, kind, status] = ["input", "select", "output"].map((tag) => tools.querySelector(tag));
  const rows = [...body.children];
  const texts = rows.map((row) =>
    fold([row.dataset.words ?? "", ...[...row.children].map((cell) => cell.textContent)].join("\t")),
  );

  const filter = () => {
    const wanted = fold(search.value.trim());
    rows.forEach((row, index) => {
      const isOfKind = !kind?.value || row.dataset.kinds.split(" ").includes(kind.value);
      row.hidden = !(isOfKind && texts[index].includes(wanted));
    });
    status.value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} ${body.closest("table") ? "rows" : "classes"}`;
  };
  tools.addEventListener("input", filter);
  tools.hidden = false;
  filter();

  const table = body.closest("table");
  if (!table) continue;
  const headings = [...table.tHead.rows[0].cells];
  headings[0].ariaSort = "ascending";
  headings.forEach((heading, column) => {
    heading.querySelector("button")?.addEventListener("click", () => {
      const sign = heading.ariaSort === "ascending" ? -1 : 1;
      const compare = heading.classList.contains("number")
        ? (a, b) => a.dataset.key - b.dataset.key
        : (a, b) => collator.compare(a.textContent, b.textContent);
      headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.ariaSort = sign > 0 ? "ascending" : "descending";
      body.append(...[...rows].sort((a, b) => sign * compare(a.cells[column], b.cells[column])));
    });
  });
}
