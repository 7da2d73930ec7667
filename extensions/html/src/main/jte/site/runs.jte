@import dev.rowpact.html.internal.*
@import dev.rowpact.html.internal.site.*
@param RunsView page
@template.parts.page(title = page.dataset().text() + ": " + page.title(), body = @`
@template.site.trail(page.trail())
<header>
<p class="eyebrow">${page.dataset().text()}</p>
<h1>${page.title()}</h1>
<p class="quiet">The newest come first. Times are in UTC.</p>
<div class="card">
@for(RunsView.Details run : page.runs())
<details class="run">
<summary>@template.site.marks(run.line()) <b>${run.line().data().text()}</b> <span class="quiet"><span class="time">${run.line().time()}</span> · ${run.line().result()}</span></summary>
<div id="${run.anchor()}">
@for(String drift : run.drift().items())
<p><span class="badge warn">Drift</span> ${drift}</p>
@endfor
@template.parts.leftOut(run.drift(), "warning")
<p>Checked against @template.site.link(run.line().contract())</p>
@template.parts.figures(run.facts(), "figures")
@if(!run.rules().isEmpty())
<ul class="demands">
@for(RunsView.RuleLine rule : run.rules().items())
<li>@template.parts.badge(rule.status()) <code>${rule.id()}</code> ${rule.result()}</li>
@endfor
</ul>
@template.parts.leftOut(run.rules(), "rule")
@endif
@if(!run.columns().isEmpty())
<table class="stacks">
<thead><tr><th>Column</th><th>Figures</th><th>Values</th></tr></thead>
<tbody>
@for(RunsView.ColumnLine column : run.columns().items())
<tr><th scope="row">${column.name()}</th><td>${column.figures()}</td><td>@for(String value : column.values())@template.parts.value(value, false) @endfor${column.hasMore() ? "and others" : ""}</td></tr>
@endfor
</tbody>
</table>
@template.parts.leftOut(run.columns(), "column")
@endif
</div>
</details>
@endfor
</div>
</header>
`)
