@import dev.rowpact.html.internal.*
@param ReportView view
!{boolean isLong = view.rules().items().size() > 30;}
<section id="${view.id()}-rules">
<h2>Rules</h2>
<div class="card${isLong ? " scrolls" : ""}" tabindex="${isLong ? "0" : null}" role="region" aria-label="Rules">
<table class="rules stacks">
<thead><tr><th>Result</th><th>Column</th><th>Rule</th><th class="number">Violations</th><th class="number">Pass rate</th></tr></thead>
<tbody>
@for(RuleView rule : view.rules().items())
<tr data-column="${rule.keys().columns()}" data-rule="${rule.keys().rules()}">
<td>@template.parts.badge(rule.status())</td>
<th scope="row">${rule.column()}</th>
<td><span title="${rule.words().id()}">${rule.words().demand()}</span>
@if(rule.observed() != null)
<span class="tag">observed ${rule.observed()}</span>
@endif
@if(rule.words().mostly() != null)
<span class="tag">${rule.words().mostly()} must pass</span>
@endif
@template.parts.remarks(rule.words())
</td>
@if(rule.hasRate())
<td class="number">${Numbers.whole(rule.failed())} <span class="quiet">of ${Numbers.whole(rule.checked())}</span></td>
<td class="number rate">@template.parts.meter(rule.passed(), rule.checked(), rule.status().tone())<span>${Numbers.share(rule.passed(), rule.checked())}</span></td>
@else
<td colspan="2" class="number"><i class="void">${rule.status() == Status.SKIPPED ? "did not run" : "nothing to check"}</i></td>
@endif
</tr>
@endfor
</tbody>
</table>
</div>
@template.parts.leftOut(view.rules(), "rule")
</section>
