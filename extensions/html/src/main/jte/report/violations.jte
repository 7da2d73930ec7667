@import dev.rowpact.html.internal.*
@param ReportView view
<section id="${view.id()}-violations">
<h2>Violations and warnings</h2>
<div class="card scrolls" tabindex="0" role="region" aria-label="Violations and warnings">
<table class="listing stacks">
<thead><tr><th>Place</th><th>Column</th><th>Rule</th><th>Value</th><th>Message</th></tr></thead>
<tbody>
@for(ViolationView violation : view.violations().items())
<tr data-column="${violation.keys().columns()}" data-rule="${violation.keys().rules()}"><td>${violation.place()}</td><th scope="row">${violation.column()}</th><td><span class="badge ${violation.warns() ? "warn" : "bad"}">${violation.rule()}</span></td><td>@template.parts.value(violation.value(), violation.hidden())</td><td>${violation.warns() ? "warning: " : ""}${violation.message()}</td></tr>
@endfor
</tbody>
</table>
</div>
@if(view.violations().leftOut() > 0)
<p class="left-out">This page lists ${Numbers.whole(view.violations().items().size())} of ${Numbers.whole(view.violations().total())}, the first few of each rule. The counts and the heatmap are of all.</p>
@endif
</section>
