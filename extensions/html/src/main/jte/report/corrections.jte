@import dev.rowpact.html.internal.*
@param ReportView view
<section id="${view.id()}-corrections">
<h2>Corrections</h2>
<p class="quiet">Made before the rows were judged. The input was not changed.</p>
<div class="card scrolls" tabindex="0" role="region" aria-label="Corrections">
<table class="listing stacks">
<thead><tr><th>Place</th><th>Column</th><th>Change</th><th>Rule</th></tr></thead>
<tbody>
@for(CorrectionView change : view.corrections().items())
<tr data-column="${change.keys().columns()}" data-rule="${change.keys().rules()}"><td>${change.place()}</td><th scope="row">${change.column()}</th><td>@template.parts.value(change.before(), change.hidden()) → @template.parts.value(change.after(), change.hidden())</td><td>${change.rule()}</td></tr>
@endfor
</tbody>
</table>
</div>
@template.parts.leftOut(view.corrections(), "correction")
</section>
