@import dev.rowpact.html.internal.*
@param String id
@param RowsView view
<section id="${id}-rows">
<h2>Rejected rows</h2>
<p class="quiet">The first few that each rule rejected. Columns with a bad cell come first.</p>
<div class="card scrolls" tabindex="0" role="region" aria-label="Rejected rows">
<table class="rows">
<thead><tr><th>Place</th>@for(String column : view.columns().items())<th>${column}</th>@endfor</tr></thead>
@for(RowsView.Row row : view.rows().items())
<tbody data-column="${row.keys().columns()}" data-rule="${row.keys().rules()}">
<tr><th scope="row">${row.place()}</th>@for(RowsView.Cell cell : row.cells())<td>@if(cell.mark() == null)@template.parts.value(cell.text(), cell.hidden())@else<mark class="${cell.mark().tone()}">@template.parts.value(cell.text(), cell.hidden())</mark>@endif</td>@endfor</tr>
<tr><td colspan="${view.columns().items().size() + 1}"><div class="reasons">
@for(ViolationView reason : row.reasons().items())
<p><b class="${reason.warns() ? "warn" : "bad"}">${reason.column()}</b> ${reason.message()}</p>
@else
<p>Its violations were counted but not kept.</p>
@endfor
@template.parts.leftOut(row.reasons(), "violation")
</div></td></tr>
</tbody>
@endfor
</table>
</div>
@template.parts.leftOut(view.rows(), "rejected row")
@template.parts.leftOut(view.columns(), "column")
</section>
