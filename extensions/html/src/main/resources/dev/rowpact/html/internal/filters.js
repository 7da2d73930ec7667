"use strict";
// Filters each report by column and rule. Without scripts the page shows everything, and no filter.
for (const filters of document.querySelectorAll(".filters")) {
  const report = filters.closest(".report");
  const [column, rule] = filters.querySelectorAll("select");
  const clear = filters.querySelector("button");
  const has = (keys, key) => key === "" || keys === undefined || keys.split(" ").includes(key);

  const filterSection = (section, columnKey) => {
    let shown = 0;
    for (const item of section.querySelectorAll("[data-column]")) {
      const waitsForRule = item.classList.contains("of-rule") && rule.value === "";
      item.hidden = waitsForRule || !has(item.dataset.column, columnKey) || !has(item.dataset.rule, rule.value);
      shown += item.hidden ? 0 : 1;
    }
    section.querySelector(".no-match").hidden = shown > 0;
    section.querySelector(".card:not(.coverage, .column)")?.toggleAttribute("hidden", shown === 0);
  };

  const apply = () => {
    for (const option of rule.options) {
      option.hidden = option.disabled = !has(option.dataset.of, column.value);
    }
    if (rule.options[rule.selectedIndex].hidden) rule.value = "";
    const chosen = [column, rule].filter((select) => select.value !== "");
    const columnKey = rule.options[rule.selectedIndex].dataset.of ?? column.value;
    report.querySelectorAll("section").forEach((section) => filterSection(section, columnKey));
    report.querySelectorAll("details").forEach((details) => (details.open = chosen.length > 0));
    report.querySelectorAll("summary").forEach((summary) => (summary.hidden = chosen.length > 0));
    [column, rule].forEach((select) => select.classList.toggle("active", chosen.includes(select)));
    clear.disabled = chosen.length === 0;
    const names = chosen.map((select) => select.selectedOptions[0].text);
    filters.querySelector("[role=status]").textContent = "Showing " + (names.join(", ") || "everything");
    report.dispatchEvent(new Event("filtered"));
  };

  const choose = (columnKey, ruleKey) => {
    column.value = columnKey;
    rule.value = ruleKey;
    apply();
  };

  for (const section of report.querySelectorAll("section")) {
    const textContent = "Nothing listed here matches the filter.";
    const notice = Object.assign(document.createElement("p"), { className: "no-match", hidden: true, textContent });
    section.querySelector(".card").after(notice);
  }
  filters.addEventListener("change", apply);
  clear.addEventListener("click", () => {
    column.focus();
    choose("", "");
  });
  report.addEventListener("click", (event) => {
    const link = event.target.closest("[data-pick]");
    if (link) choose("", link.dataset.pick);
  });
  report.addEventListener("pickcolumn", ({ detail }) => choose(column.value === detail ? "" : detail, ""));
  filters.hidden = false;
}

addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((details) => (details.open = true)));
