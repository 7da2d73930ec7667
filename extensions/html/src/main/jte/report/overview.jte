@import dev.rowpact.html.internal.*
@param ReportsView page
<header class="overview">
<p class="eyebrow">Validation report</p>
<h1>${Numbers.count(page.listed().total(), "table")}</h1>
<div class="card">
<div class="verdict ${page.status().tone()}"><strong>${page.status().label()}</strong><p>${page.sentence()}</p></div>
<table class="stacks">
<thead><tr><th>Verdict</th><th>Source</th><th>Contract</th><th>Result</th></tr></thead>
<tbody>
@for(int i = 0; i < page.listed().items().size(); i++)
!{var report = page.listed().items().get(i);}
<tr><td>@template.parts.badge(Status.of(report))</td><th scope="row">
@if(i < page.detailed().items().size())
<a href="#${page.detailed().items().get(i).id()}">${ReportView.source(report)}</a>
@else
${ReportView.source(report)}
@endif
</th><td>${ReportView.contract(report)}</td><td>${Verdict.sentence(report)}</td></tr>
@endfor
</tbody>
</table>
</div>
@template.parts.leftOut(page.listed(), "verdict")
@template.parts.leftOut(page.detailed(), "full report")
</header>
